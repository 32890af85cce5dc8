#include "data-tools/trees/pairs.h"

#include <fmt/core.h>
#include <map>
#include <utility>

#include "core/text/fields.h"

namespace langdu::cli {
namespace {

std::vector<std::string> spaced_symbols(std::string_view field, const Place& place) {
  constexpr std::size_t kLongest = 1000;
  const std::vector<std::string_view> symbols = split_at_spaces(field);
  if (symbols.size() > kLongest) {
    throw Error(place, fmt::format("a string may have at most {} symbols", kLongest));
  }
  return {symbols.begin(), symbols.end()};
}

std::vector<std::string> input_symbols(std::string_view field, const Place& place) {
  std::vector<std::string> symbols = spaced_symbols(field, place);
  for (const std::string& symbol : symbols) {
    const std::string literal = trees::literal_of(symbol);
    if (literal.starts_with('<') && literal.find_first_of("<>", 1) + 1 != literal.size()) {
      throw Error(place, fmt::format("the symbol {} has an angle bracket inside", symbol));
    }
  }
  return symbols;
}

}  // namespace

std::vector<Observation> read_observations(const std::vector<std::string>& paths) {
  if (paths.size() > 2)
    throw Error(Fault::kArgument, "expected one file of pairs, or two of words");
  const bool by_word = paths.size() == 2;
  const TextFile first = read_text_file(paths.front());
  const TextFile last = by_word ? read_text_file(paths.back()) : first;
  struct Inputs {
    std::size_t word;
    std::vector<std::vector<std::string>> strings;
  };
  std::map<std::string_view, Inputs> inputs;
  for (const Row& row : rows_of(first, 2)) {
    Inputs& known = inputs.try_emplace(row.fields[0], Inputs{inputs.size(), {}}).first->second;
    if (by_word || known.strings.empty()) {
      known.strings.push_back(input_symbols(row.fields[by_word ? 1 : 0], row.place));
    }
  }
  std::vector<Observation> observations;
  for (const Row& row : rows_of(last, 2)) {
    const auto found = inputs.find(row.fields[0]);
    if (found == inputs.end()) continue;
    Observation observation{{}, found->second.word};
    for (const std::vector<std::string>& input : found->second.strings) {
      observation.candidates.push_back({input, spaced_symbols(row.fields[1], row.place)});
    }
    observations.push_back(std::move(observation));
  }
  if (observations.empty()) {
    throw Error({last.name}, by_word ? "the two files share no word" : "there are no pairs");
  }
  return observations;
}

trees::Aligner train_aligner(const std::vector<Observation>& observations) {
  std::vector<trees::StringPair> pairs;
  for (const Observation& observation : observations) {
    pairs.insert(pairs.end(), observation.candidates.begin(), observation.candidates.end());
  }
  return trees::Aligner(pairs);
}

std::vector<trees::Sample> aligned_samples(const trees::Aligner& aligner,
                                           const std::vector<Observation>& observations) {
  std::vector<trees::Sample> samples;
  for (const Observation& observation : observations) {
    std::optional<trees::Alignment> best;
    for (const trees::StringPair& pair : observation.candidates) {
      std::optional<trees::Alignment> alignment = aligner.align(pair);
      if (alignment && (!best || alignment->cost < best->cost)) best = std::move(alignment);
    }
    if (best) samples.push_back(std::move(best->sample));
  }
  return samples;
}

}  // namespace langdu::cli
