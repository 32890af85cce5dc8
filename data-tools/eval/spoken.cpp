#include "data-tools/eval/spoken.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/scores.h"
#include "lexicon/syllable.h"
#include "models/english/arpabet.h"

namespace langdu::eval {
namespace {

using Syllables = std::vector<std::string>;

bool is_spoken_token(std::string_view token) {
  const std::u32string codes = to_utf32(token);
  return std::any_of(codes.begin(), codes.end(),
                     [](char32_t code) { return u_isalpha(static_cast<UChar32>(code)) != 0; });
}

// A syllable in our spelling, whatever the system's ("lü4", "de", "huār"). Other text stays as it
// is.
std::string standard_spelling(std::string_view syllable) {
  if (syllable.empty() || encode_arpabet(syllable)) return std::string(syllable);
  if (const std::optional<Pinyin> pinyin = Pinyin::parse(syllable)) return pinyin->text();
  if (corpora::has_erhua(syllable)) {
    std::string host(syllable);
    if (const std::optional<Pinyin> pinyin = Pinyin::parse(host.erase(host.rfind('r'), 1))) {
      return std::string(pinyin->spelling()) + "r" + std::to_string(pinyin->tone());
    }
  }
  return std::string(syllable);
}

template <class Tokens>
Syllables standard_syllables(const Tokens& tokens) {
  Syllables syllables;
  for (const std::string_view token : tokens) {
    if (is_spoken_token(token)) syllables.push_back(standard_spelling(token));
  }
  return syllables;
}

// Each syllable as the number of its first place in `inventory`.
std::u32string numbered(const Syllables& syllables, Syllables& inventory) {
  std::u32string numbers;
  for (const std::string& syllable : syllables) {
    const auto place = std::find(inventory.begin(), inventory.end(), syllable);
    numbers += static_cast<char32_t>(place - inventory.begin());
    if (place == inventory.end()) inventory.push_back(syllable);
  }
  return numbers;
}

std::string_view toneless(std::string_view syllable) {
  return syllable.substr(0, syllable.size() - 1);
}

const char* kind_of_error(const Mistake& error, char next_tone) {
  const std::string_view expected = error.expected;
  const std::string_view found = error.found;
  if (found.empty()) return toneless(expected) == "er" ? "erhua" : "missing syllable";
  if (expected.empty()) return toneless(found) == "er" ? "erhua" : "extra syllable";
  if (corpora::has_erhua(expected) != corpora::has_erhua(found)) return "erhua";
  if (toneless(expected) != toneless(found)) return "other syllable";
  if (expected.back() == '5') return "neutral tone missed";
  if (found.back() == '5') return "neutral tone added";
  if (error.text == "一" || error.text == "不") return "一 and 不";
  // A third tone that follows may itself have become a second or a neutral one.
  const bool before_third = next_tone == '3' || next_tone == '2' || next_tone == '5';
  if (before_third && expected.back() == '2' && found.back() == '3')
    return "third-tone sandhi missed";
  if (before_third && expected.back() == '3' && found.back() == '2')
    return "third-tone sandhi added";
  return "other tone";
}

Ratio compare_syllables(const corpora::Transcript& transcript, std::string_view line,
                        const Place& place, Mistakes& mistakes) {
  if (transcript.syllables.empty()) throw Error(place, "this sentence has no line of pinyin");
  const Syllables expected = standard_syllables(transcript.syllables);
  const Syllables found = standard_syllables(split_at_spaces(line));
  const std::optional<std::vector<std::size_t>> positions = hanzi_positions(transcript);
  Syllables inventory;
  const std::u32string expected_numbers = numbered(expected, inventory);
  Ratio errors{0, expected.size()};
  for (const AlignmentStep& step : align(expected_numbers, numbered(found, inventory), place)) {
    if (step.edit == Edit::kKeep) continue;
    ++errors.part;
    // An extra syllable is shown at the one before it.
    const std::size_t index = step.expected - (step.edit == Edit::kInsert && step.expected > 0);
    const corpora::CharSpan span =
        positions ? corpora::CharSpan{(*positions)[index], (*positions)[index] + 1}
                  : corpora::CharSpan{0, transcript.text.size()};
    Mistake mistake{"", positions ? slice(transcript.text, span) : "",
                    step.edit == Edit::kInsert ? "" : expected[step.expected],
                    step.edit == Edit::kDelete ? "" : found[step.found]};
    mistake.kind =
        kind_of_error(mistake, index + 1 < expected.size() ? expected[index + 1].back() : '\0');
    mistakes.add(mistake, transcript.text, span, transcript.line);
  }
  return errors;
}

}  // namespace

Report score_spoken(const corpora::SpeechCorpus& reference, const std::vector<std::string>& output,
                    const Detail& detail) {
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  std::vector<Ratio> errors;
  for (std::size_t i = 0; i < output.size(); ++i) {
    const corpora::Transcript& transcript = reference.transcripts[i];
    errors.push_back(
        compare_syllables(transcript, output[i], {reference.name, transcript.line}, mistakes));
  }
  return mistakes.report("spoken", error_rates("Syllables as spoken", corpus, "syllables", errors));
}

}  // namespace langdu::eval
