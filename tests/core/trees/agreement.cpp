#include "tests/core/trees/agreement.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "core/fst/push.h"
#include "core/fst/rational.h"
#include "core/text/fields.h"

namespace langdu::test {
namespace {

Image image_of(const trees::Forest& forest) {
  ImageWriter writer;
  trees::FrozenForest::write(forest, "forest", writer);
  return writer.image();
}

using Choices = std::map<fst::Label, double>;

bool are_close(const Choices& a, const Choices& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& x, const auto& y) {
    return x.first == y.first && std::abs(x.second - y.second) < 0.002;
  });
}

/// Returns the least cost, which it takes from all.
double take_least(Choices& choices) {
  double least = fst::kInfiniteCost;
  for (const auto& choice : choices) least = std::min(least, choice.second);
  for (auto& choice : choices) choice.second -= least;
  return least;
}

}  // namespace

trees::Forest forest_of(std::string_view body) {
  return trees::Forest({"test.trees", "langdu trees 1\n" + std::string(body)});
}

std::vector<rules::ClassId> classes_of(const trees::Forest& forest, std::string_view symbols) {
  std::vector<rules::ClassId> text;
  for (const std::string_view symbol : split_at_spaces(symbols))
    text.push_back(forest.class_of(symbol));
  return text;
}

rules::Transducer string_of(std::span<const rules::ClassId> text) {
  return fst::acceptor<fst::Tropical>(fst::Labels(text.begin(), text.end()));
}

Agreement::Agreement(const trees::Forest& forest)
    : forest_(forest), interpreter_(forest), image_(image_of(forest)), frozen_(image_, "forest") {}

std::string Agreement::check_tables(std::span<const rules::ClassId> text) {
  frozen_.scan(text, scan_);
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::span<const fst::Label> outputs = frozen_.outputs(text[i]);
    std::vector<float> costs(outputs.size());
    frozen_.costs(scan_, i, text[i], costs);
    Choices found;
    for (std::size_t j = 0; j < outputs.size(); ++j) {
      if (costs[j] != fst::kInfinity) found[outputs[j]] = costs[j];
    }
    Choices expected;
    for (const trees::Outcome& outcome : interpreter_.outcomes(text, i)) {
      expected[outcome.output] = outcome.cost;
    }
    if (found != expected) return "the tables differ at " + std::to_string(i);
  }
  return "";
}

// Once the weights are pushed, each state that has read i symbols must offer just the choices for
// position i, less their least cost. That checks all paths without listing them.
std::string Agreement::check_paths(std::span<const rules::ClassId> text,
                                   const rules::Transducer& paths) const {
  std::vector<Choices> expected(text.size());
  double best = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (forest_.trees_of(text[i]).empty()) expected[i][text[i]] = 0;
    for (const trees::Outcome& outcome : interpreter_.outcomes(text, i)) {
      expected[i][forest_.label_of(outcome.output)] = outcome.cost;
    }
    best += take_least(expected[i]);
  }
  const rules::Transducer pushed = fst::push_weights(paths);
  if (!pushed.has_start()) return best == fst::kInfiniteCost ? "" : "the text has no path";
  std::set<fst::StateId> states = {pushed.start()};
  for (std::size_t i = 0; i < text.size(); ++i) {
    for (const fst::StateId state : std::exchange(states, {})) {
      Choices found;
      for (const auto& arc : pushed.arcs(state)) {
        if (!found.emplace(arc.output, arc.weight.cost()).second) return "a path is repeated";
        states.insert(arc.next);
      }
      if (std::abs(take_least(found) - (i == 0 ? best : 0)) > 0.002) return "the best cost differs";
      if (!are_close(found, expected[i])) return "the paths differ at " + std::to_string(i);
    }
  }
  return "";
}

std::string Agreement::best(std::string_view symbols) const {
  const std::vector<std::string_view> names = split_at_spaces(symbols);
  const std::vector<rules::ClassId> text = classes_of(forest_, symbols);
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::vector<trees::Outcome> outcomes = interpreter_.outcomes(text, i);
    const auto cheapest = std::min_element(outcomes.begin(), outcomes.end(),
                                           [](auto a, auto b) { return a.cost < b.cost; });
    if (i != 0) result += ' ';
    result += outcomes.empty() ? names[i] : forest_.outputs().name(cheapest->output);
  }
  return result;
}

}  // namespace langdu::test
