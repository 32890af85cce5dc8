#include "data-tools/eval/normalization.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/table.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/scores.h"

namespace langdu::eval {
namespace {

constexpr std::u32string_view kVariants = U"幺〇至两兩";
constexpr std::u32string_view kEquivalents = U"一零到二二";
constexpr std::u32string_view kPowersOfTen = U"十百千万萬亿億";

std::u32string without_variants(std::u32string text) {
  for (char32_t& code : text) {
    const std::size_t variant = kVariants.find(code);
    if (variant != std::u32string_view::npos) code = kEquivalents[variant];
  }
  return text;
}

const char* kind_of_difference(std::u32string_view expected, std::u32string_view found) {
  const auto has_power = [](std::u32string_view text) {
    return text.find_first_of(kPowersOfTen) != std::u32string_view::npos;
  };
  if (has_power(expected) && !has_power(found)) return "digits for a quantity";
  if (has_power(found) && !has_power(expected)) return "quantity for digits";
  if (found.empty()) return "words missing";
  return expected.empty() ? "words added" : "other words";
}

// An error is the stretch from the first edit of a sentence to its last, within the written form.
Ratio compare_hanzi(const NormalizationPair& pair, std::string_view line, const Place& place,
                    Mistakes& mistakes) {
  const std::u32string expected = only_ideographs(pair.spoken);
  const std::u32string found = only_ideographs(to_utf32(line));
  std::vector<AlignmentStep> edits =
      align(without_variants(expected), without_variants(found), place);
  std::erase_if(edits, [](const AlignmentStep& step) { return step.edit == Edit::kKeep; });
  if (edits.empty()) return {0, expected.size()};

  const AlignmentStep& last = edits.back();
  const corpora::CharSpan wanted{edits[0].expected,
                                 last.expected + (last.edit == Edit::kInsert ? 0 : 1)};
  const corpora::CharSpan given{edits[0].found, last.found + (last.edit == Edit::kDelete ? 0 : 1)};
  const char* const kind = kind_of_difference(expected.substr(wanted.begin, wanted.size()),
                                              found.substr(given.begin, given.size()));
  mistakes.add({kind, to_utf8(pair.written), slice(expected, wanted), slice(found, given)}, found,
               given, pair.line);
  return {edits.size(), expected.size()};
}

}  // namespace

NormalizationCorpus read_normalization_pairs(const TextFile& file) {
  const Table table(file,
                    {.columns = {{{"written form", "written", "input", "text", "raw"}},
                                 {{"spoken form", "spoken", "output", "normalized", "expected"}}}});
  NormalizationCorpus corpus{file.name, {}};
  for (const Row& row : table.rows()) {
    corpus.pairs.push_back({to_utf32(row.fields[0]), to_utf32(row.fields[1]), row.place.line});
  }
  return corpus;
}

Report score_normalization(const NormalizationCorpus& reference,
                           const std::vector<std::string>& output, const Detail& detail) {
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  std::vector<Ratio> errors;
  for (std::size_t i = 0; i < output.size(); ++i) {
    const NormalizationPair& pair = reference.pairs[i];
    errors.push_back(compare_hanzi(pair, output[i], {reference.name, pair.line}, mistakes));
  }
  return mistakes.report("normalization", error_rates("Normalized hanzi", corpus, "hanzi", errors));
}

}  // namespace langdu::eval
