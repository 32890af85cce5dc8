#include "core/learning/examples.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/learning/spelling.h"
#include "core/text/fields.h"
#include "core/text/table.h"

namespace langdu::learning {
namespace {

Labels add_symbols(std::string_view text, Spacing spacing, const Place& place,
                   fst::SymbolTable& symbols) {
  Labels labels;
  for (const std::string_view name : symbol_names(text, spacing)) {
    labels.push_back(symbols.add(name));
    if (labels.back() == fst::kEpsilon) {
      throw Error(place, fmt::format("the symbol {} is reserved", name));
    }
  }
  if (labels.size() > kLongestWord) {
    throw Error(place, fmt::format("a side of a pair may have {} symbols, and this has {}",
                                   kLongestWord, labels.size()));
  }
  return labels;
}

}  // namespace

std::vector<WrittenPair> read_pairs(const TextFile& file) {
  const Table table(file, {.columns = {{{"word", "input", "source", "spelling"}},
                                       {{"output", "target", "pronunciation", "phones"}}}});
  std::vector<WrittenPair> pairs;
  for (const Row& row : table.rows()) {
    if (std::any_of(row.fields.begin() + 2, row.fields.end(),
                    [](std::string_view field) { return !field.empty(); })) {
      throw Error(row.place, fmt::format("expected a word, a tab and its output, not {} fields",
                                         row.fields.size()));
    }
    pairs.push_back({std::string(row.fields[0]), std::string(row.fields[1]), row.place.line});
  }
  if (pairs.empty()) throw Error({file.name}, "there are no pairs: word, tab, output");
  return pairs;
}

Examples read_examples(const TextFile& file, std::optional<Spacing> output_spacing) {
  const std::vector<WrittenPair> pairs = read_pairs(file);
  std::size_t spaced_words = 0;
  Examples examples;
  auto& [symbols, input, output] = examples.notation;
  for (const WrittenPair& pair : pairs) {
    if (split_at_spaces(pair.word).size() > 1) ++spaced_words;
    if (split_at_spaces(pair.output).size() > 1) output = Spacing::kSpaces;
  }
  if (spaced_words * 2 > pairs.size()) input = Spacing::kSpaces;
  output = output_spacing.value_or(output);
  for (const WrittenPair& pair : pairs) {
    const Place place{file.name, pair.line};
    examples.pairs.push_back({add_symbols(pair.word, input, place, symbols),
                              add_symbols(pair.output, output, place, symbols)});
  }
  return examples;
}

}  // namespace langdu::learning
