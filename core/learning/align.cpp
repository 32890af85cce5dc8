#include "core/learning/align.h"

#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace langdu::learning {
namespace {

constexpr std::size_t kAlignmentRounds = 5;  // More did not lower the errors.

/// Every path of an example has the same symbols, so a factor for each changes no posterior. It
/// keeps the products of long words within a double.
constexpr double kScalePerSymbol = 16;

/// How many symbols a unit takes from each side.
struct Shape {
  std::size_t input;
  std::size_t output;
};

std::vector<Shape> shapes_of(const Chunking& chunking) {
  std::vector<Shape> shapes = {{1, 1}, {1, 0}, {0, 1}};
  for (std::size_t size = 2; size <= chunking.longest_input; ++size) shapes.push_back({size, 1});
  for (std::size_t size = 2; size <= chunking.longest_output; ++size) shapes.push_back({1, size});
  return shapes;
}

/// Fewer factors make a likelier path, so plain EM would take the longest units that it may. A unit
/// therefore counts once for each two symbols, and one with an empty side as if it had three.
double exponent_of(const Unit& unit) {
  const std::size_t symbols = labels_of(unit.input).size() + labels_of(unit.output).size();
  return static_cast<double>(symbols == 1 ? 3 : symbols) / 2;
}

class Aligner {
 public:
  explicit Aligner(const Chunking& chunking) : shapes_(shapes_of(chunking)) {}

  /// Adds the expected counts of the example's units, by the forward-backward algorithm.
  void expect(const Example& example) {
    lay_out(example);
    forward_.assign(cell_count_, 0);
    backward_.assign(cell_count_, 0);
    forward_.front() = 1;
    for (const Edge& edge : edges_) forward_[edge.to] += forward_[edge.from] * weights_[edge.unit];
    if (!std::isnormal(forward_.back())) return;
    backward_.back() = 1 / forward_.back();
    std::reverse(edges_.begin(), edges_.end());
    for (const Edge& edge : edges_) {
      const double onward = weights_[edge.unit] * backward_[edge.to];
      backward_[edge.from] += onward;
      counts_[edge.unit] += forward_[edge.from] * onward;
    }
  }

  void maximize() {
    constexpr double kLeastCount = 1e-9;
    const double total = std::accumulate(counts_.begin(), counts_.end(), 1.0);
    for (std::uint32_t id = 0; id < counts_.size(); ++id) {
      const Unit each = unit(id);
      const std::size_t symbols = labels_of(each.input).size() + labels_of(each.output).size();
      const double probability = std::max(std::exchange(counts_[id], 0), kLeastCount) / total;
      weights_[id] = std::pow(probability, exponent_of(each)) * std::pow(kScalePerSymbol, symbols);
    }
  }

  /// The ids of the units of the likeliest path.
  Labels best_path(const Example& example) {
    lay_out(example);
    forward_.assign(cell_count_, std::numeric_limits<double>::infinity());
    forward_.front() = 0;
    std::vector<Edge> last(cell_count_);
    for (const Edge& edge : edges_) {
      constexpr double kTie = 1e-9;  // Rounding must not choose between l:L l: and l: l:L.
      const double cost = forward_[edge.from] - std::log(weights_[edge.unit]);
      if (cost > forward_[edge.to] + kTie) continue;
      forward_[edge.to] = cost;
      last[edge.to] = edge;
    }
    Labels path;
    for (std::size_t cell = cell_count_ - 1; cell != 0; cell = last[cell].from) {
      path.push_back(last[cell].unit);
    }
    std::reverse(path.begin(), path.end());
    return path;
  }

  /// Marks the likeliest unit that has a symbol alone on a side, unless one is marked already.
  void cover_symbols(Chunk Unit::*side, std::vector<bool>& used) const {
    std::map<Label, std::uint32_t> likeliest;
    const auto merit = [&](std::uint32_t id) { return std::pair(bool{used[id]}, weights_[id]); };
    for (std::uint32_t id = 0; id < used.size(); ++id) {
      const Chunk chunk = unit(id).*side;
      if (labels_of(chunk).size() != 1) continue;
      std::uint32_t& best = likeliest.try_emplace(chunk[0], id).first->second;
      if (merit(id) > merit(best)) best = id;
    }
    for (const auto& [symbol, id] : likeliest) used[id] = true;
  }

  std::size_t unit_count() const { return units_.size(); }
  Unit unit(std::uint32_t id) const { return {chunks_[units_[id][0]], chunks_[units_[id][1]]}; }

 private:
  /// Cell i * (|output| + 1) + j follows i symbols of the input and j of the output.
  struct Edge {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t unit;
  };

  /// For each position, the ids of the chunks of each length that begin there.
  using ChunkIds = std::vector<std::array<std::uint32_t, kLongestChunk + 1>>;

  void number_chunks(std::span<const Label> word, ChunkIds& ids) {
    ids.resize(word.size() + 1);
    for (std::size_t begin = 0; begin <= word.size(); ++begin) {
      for (std::size_t size = 0; size <= std::min(kLongestChunk, word.size() - begin); ++size) {
        ids[begin][size] = chunks_.intern(chunk_of(word.subspan(begin, size))).id;
      }
    }
  }

  /// Lists the example's edges in topological order.
  void lay_out(const Example& example) {
    number_chunks(example.input, inputs_);
    number_chunks(example.output, outputs_);
    cell_count_ = inputs_.size() * outputs_.size();
    edges_.clear();
    const auto cell = [&](std::size_t i, std::size_t j) {
      return static_cast<std::uint32_t>(i * outputs_.size() + j);
    };
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
      for (std::size_t j = 0; j < outputs_.size(); ++j) {
        for (const auto [input, output] : shapes_) {
          if (i + input >= inputs_.size() || j + output >= outputs_.size()) continue;
          const std::uint32_t id = units_.intern({inputs_[i][input], outputs_[j][output]}).id;
          edges_.push_back({cell(i, j), cell(i + input, j + output), id});
        }
      }
    }
    counts_.resize(units_.size());
    weights_.resize(units_.size(), 1);
  }

  std::vector<Shape> shapes_;
  fst::Interner<Chunk> chunks_;
  fst::Interner<std::array<std::uint32_t, 2>> units_;
  std::vector<double> weights_;
  std::vector<double> counts_;

  ChunkIds inputs_;
  ChunkIds outputs_;
  std::size_t cell_count_ = 0;
  std::vector<Edge> edges_;
  std::vector<double> forward_;
  std::vector<double> backward_;
};

}  // namespace

Alignments align(std::span<const Example> examples, const Chunking& chunking,
                 const Progress& progress) {
  if (std::max(chunking.longest_input, chunking.longest_output) > kLongestChunk) {
    throw Error(Fault::kArgument, "a unit's side is at most 4 symbols");
  }
  Aligner aligner(chunking);
  for (std::size_t round = 0; round < kAlignmentRounds; ++round) {
    progress.report("aligning", round, kAlignmentRounds);
    for (const Example& example : examples) aligner.expect(example);
    aligner.maximize();
  }

  Alignments result;
  std::vector<bool> used(aligner.unit_count());
  for (const Example& example : examples) {
    for (const Label id : result.paths.emplace_back(aligner.best_path(example))) used[id] = true;
  }
  aligner.cover_symbols(&Unit::input, used);
  aligner.cover_symbols(&Unit::output, used);

  std::map<Unit, std::uint32_t> sorted;
  for (std::uint32_t id = 0; id < used.size(); ++id) {
    if (used[id]) sorted.emplace(aligner.unit(id), id);
  }
  Labels label_of(used.size());
  for (const auto& [unit, id] : sorted) {
    result.units.push_back(unit);
    label_of[id] = static_cast<Label>(result.units.size());
  }
  for (Labels& path : result.paths) {
    for (Label& id : path) id = label_of[id];
  }
  return result;
}

}  // namespace langdu::learning
