#include "core/trees/aligner.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/text/utf8.h"

namespace langdu::trees {
namespace {

std::string joined_outputs(std::span<const std::string> outputs) {
  if (outputs.empty()) return std::string(fst::SymbolTable::kEpsilonName);
  std::string text = outputs.front();
  for (const std::string& output : outputs.subspan(1)) text.append("+").append(output);
  return text;
}

bool begin_alike(std::string_view a, std::string_view b) {
  std::size_t in_a = 0;
  std::size_t in_b = 0;
  return !a.empty() && !b.empty() && next_code_point(a, in_a) == next_code_point(b, in_b);
}

/// How likely the outputs are before anything has been counted.
double prior_of(const std::string& symbol, std::span<const std::string> outputs) {
  constexpr double kSame = 0.5;
  constexpr double kAlike = 0.2;
  constexpr double kUnrelated = 0.01;
  double best = kUnrelated;
  for (const std::string& output : outputs) {
    if (begin_alike(symbol, output)) best = std::max(best, symbol == output ? kSame : kAlike);
  }
  for (std::size_t extra = 1; extra < outputs.size(); ++extra) best *= kUnrelated;
  return best;
}

}  // namespace

Aligner::Aligner(std::span<const StringPair> pairs) {
  constexpr int kRounds = 4;
  for (int round = 0; round < kRounds; ++round) {
    std::map<std::string, Counts> counts;
    for (const StringPair& pair : pairs) {
      const std::optional<Alignment> alignment = align(pair);
      for (std::size_t i = 0; alignment && i < pair.input.size(); ++i) {
        ++counts[pair.input[i]].total;
        ++counts[pair.input[i]].of_output[alignment->sample.output[i]];
      }
    }
    counts_ = std::move(counts);
  }
}

double Aligner::cost_of(const std::string& symbol, std::span<const std::string> outputs) const {
  constexpr double kPriorExamples = 10;
  const double prior = prior_of(symbol, outputs);
  const auto counts = counts_.find(symbol);
  if (counts == counts_.end()) return -std::log(prior);
  const auto seen = counts->second.of_output.find(joined_outputs(outputs));
  const double count = seen == counts->second.of_output.end() ? 0 : seen->second;
  return -std::log((count + kPriorExamples * prior) / (counts->second.total + kPriorExamples));
}

std::optional<Alignment> Aligner::align(const StringPair& pair) const {
  const std::span<const std::string> output = pair.output;
  if (output.size() > kMostOutputs * pair.input.size()) return std::nullopt;
  struct Cell {
    double cost = fst::kInfiniteCost;
    std::size_t taken = 0;
  };
  std::vector cells(pair.input.size() + 1, std::vector<Cell>(output.size() + 1));
  cells[0][0].cost = 0;
  for (std::size_t i = 0; i < pair.input.size(); ++i) {
    for (std::size_t j = 0; j <= std::min(output.size(), kMostOutputs * i); ++j) {
      for (std::size_t taken = 0; taken <= std::min(kMostOutputs, output.size() - j); ++taken) {
        const double cost = cells[i][j].cost + cost_of(pair.input[i], output.subspan(j, taken));
        if (cost < cells[i + 1][j + taken].cost) cells[i + 1][j + taken] = {cost, taken};
      }
    }
  }
  Alignment alignment{{pair.input, pair.input}, cells.back().back().cost};
  for (std::size_t i = pair.input.size(), j = output.size(); i > 0; --i) {
    const std::size_t taken = cells[i][j].taken;
    j -= taken;
    alignment.sample.output[i - 1] = joined_outputs(output.subspan(j, taken));
  }
  return alignment;
}

}  // namespace langdu::trees
