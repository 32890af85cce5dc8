#include "core/learning/pair_model.h"

#include <string>
#include <utility>

#include "core/branchless.h"
#include "core/image/image.h"

namespace langdu::learning {
namespace {

std::vector<Unit> sorted_units(std::vector<Unit> units) {
  std::sort(units.begin(), units.end());
  return units;
}

std::size_t longest_input_of(std::span<const Unit> units) {
  std::size_t longest = 0;
  for (const Unit& unit : units) longest = std::max(longest, labels_of(unit.input).size());
  return longest;
}

/// The table's n-grams, labelled by the units' places among the sorted ones.
ngram::Table relabelled(const PairTable& table, std::span<const Unit> sorted) {
  Labels new_label = {ngram::kBoundary};
  for (const Unit& unit : table.units) {
    const auto place = std::lower_bound(sorted.begin(), sorted.end(), unit) - sorted.begin();
    new_label.push_back(static_cast<Label>(place + 1));
  }
  const auto label_of = [&](std::uint32_t index) { return new_label[table.grams[index].label]; };

  const std::vector<std::uint32_t> bounds = ngram::extension_bounds(table.grams);
  ngram::Table grams = {table.grams.front()};
  std::vector<std::uint32_t> origins = {0};
  for (std::uint32_t history = 0; history < origins.size(); ++history) {
    const std::uint32_t origin = origins[history];
    for (std::uint32_t i = bounds[origin]; i < bounds[origin + 1]; ++i) origins.push_back(i);
    std::sort(origins.begin() + static_cast<std::ptrdiff_t>(grams.size()), origins.end(),
              [&](std::uint32_t a, std::uint32_t b) { return label_of(a) < label_of(b); });
    for (std::size_t i = grams.size(); i < origins.size(); ++i) {
      const ngram::Gram& gram = table.grams[origins[i]];
      grams.push_back({history, label_of(origins[i]), gram.cost, gram.backoff_cost});
    }
  }
  return grams;
}

}  // namespace

PairModel::PairModel(const PairTable& table)
    : owned_units_(std::make_shared<const std::vector<Unit>>(sorted_units(table.units))),
      units_(*owned_units_),
      longest_input_(longest_input_of(units_)),
      grams_(relabelled(table, units_)) {}

PairModel::PairModel(const Image& image, std::string_view name)
    : units_(image.array<Unit>(std::string(name) + "/units")),
      longest_input_(longest_input_of(units_)),
      grams_(image, name) {}

void PairModel::write(ImageWriter& writer, std::string_view name) const {
  writer.add(std::string(name) + "/units", units_);
  grams_.write(writer, name);
}

PairModel::LabelRange PairModel::reading(std::span<const Label> chunk) const {
  static_assert(kLongestChunk == 4);
  const auto key_of = [](const Chunk& labels) {
    return std::pair(std::uint64_t{labels[0]} << 32U | labels[1],
                     std::uint64_t{labels[2]} << 32U | labels[3]);
  };
  const auto wanted = key_of(chunk_of(chunk));
  const std::size_t first = count_leading(units_, [&](const Unit& unit) {
    const auto key = key_of(unit.input);
    return any_holds(key.first < wanted.first,
                     all_hold(key.first == wanted.first, key.second < wanted.second));
  });
  std::size_t last = first;
  while (last < units_.size() && key_of(units_[last].input) == wanted) ++last;
  return {static_cast<Label>(first + 1), static_cast<Label>(last + 1)};
}

}  // namespace langdu::learning
