#include "data-tools/eval/affixes.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "data-tools/eval/scores.h"
#include "data-tools/eval/segmentation.h"

namespace langdu::eval {
namespace {

using corpora::CharSpan;
using corpora::Sentence;

struct Affix {
  std::string label;
  std::u32string text;
  bool prefix = false;
};

Affix parse_affix(const std::string& label) {
  Affix affix{label, to_utf32(label), label.ends_with('-')};
  std::erase(affix.text, U'-');
  if (affix.text.empty()) throw Error(Fault::kArgument, "an affix needs at least one character");
  return affix;
}

CharSpan word_at(const std::vector<CharSpan>& words, std::size_t position) {
  return *std::partition_point(words.begin(), words.end(),
                               [&](const CharSpan& word) { return word.end <= position; });
}

// The stem and affix together, if the cuts allow the characters at `place` to be the affix.
std::optional<CharSpan> derived_form(const std::u32string& text, const std::vector<CharSpan>& words,
                                     CharSpan place, bool prefix) {
  const CharSpan first = word_at(words, place.begin);
  const CharSpan last = word_at(words, place.end - 1);
  const bool begins_word = first.begin == place.begin;
  const bool ends_word = last.end == place.end;
  if (!(prefix ? begins_word : ends_word)) return std::nullopt;
  if (!begins_word || !ends_word) return first == last ? std::optional(first) : std::nullopt;
  if (prefix ? place.end == text.size() : place.begin == 0) return std::nullopt;
  const std::size_t neighbour = prefix ? place.end : place.begin - 1;
  if (!is_ideograph(text[neighbour])) return std::nullopt;
  const CharSpan stem = word_at(words, neighbour);
  return CharSpan{std::min(stem.begin, place.begin), std::max(stem.end, place.end)};
}

struct AffixCounts {
  Matches matches;
  std::size_t whole = 0;  // Found forms that the system gave as one word.
};

void count_affix(const Affix& affix, const Sentence& reference, const Sentence& output,
                 AffixCounts& counts, Mistakes& mistakes) {
  const std::u32string text = reference.text();
  for (std::size_t at = 0; (at = text.find(affix.text, at)) != std::u32string::npos; ++at) {
    const CharSpan place{at, at + affix.text.size()};
    const std::vector<CharSpan> words = output.spans();
    const auto expected = derived_form(text, reference.spans(), place, affix.prefix);
    const auto found = derived_form(text, words, place, affix.prefix);
    if (expected) ++counts.matches.expected;
    if (found) ++counts.matches.found;
    if (found && word_at(words, at) == *found) ++counts.whole;
    if (found && found == expected) ++counts.matches.correct;
    if (found == expected) continue;
    const char* const kind = !found ? "missed" : !expected ? "false" : "wrong stem";
    mistakes.add({kind, affix.label, words_over(reference, expected.value_or(place)),
                  words_over(output, found.value_or(place))},
                 text, place, reference.line);
  }
}

}  // namespace

Report score_affixes(const corpora::SegmentedCorpus& reference,
                     const corpora::SegmentedCorpus& output,
                     const std::vector<std::string>& affixes, const Detail& detail) {
  require_same_text(reference, output);
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  Section scores{
      "scores",
      "Derived forms",
      {"corpus", "affix", "found", "as_one_word", "correct", "precision", "missed", "recall"}};
  for (const std::string& label : affixes) {
    const Affix affix = parse_affix(label);
    AffixCounts counts;
    for (std::size_t i = 0; i < reference.sentences.size(); ++i) {
      count_affix(affix, reference.sentences[i], output.sentences[i], counts, mistakes);
    }
    const Matches& all = counts.matches;
    scores.rows.push_back({corpus, label, all.found, counts.whole, all.correct,
                           all.precision().share(), all.expected - all.correct,
                           all.recall().share()});
  }
  return mistakes.report("affixes", std::move(scores));
}

}  // namespace langdu::eval
