#include "data-tools/eval/dictionary_matching.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/utf8.h"

namespace langdu::eval {
namespace {

constexpr std::size_t kLongestWord = 16;

bool is_letter_or_digit(char32_t code) { return !is_ideograph(code) && is_alphanumeric(code); }

std::size_t first_word_length(std::u32string_view text, const Vocabulary& vocabulary, Match match) {
  std::size_t run = 0;
  while (run < text.size() && is_letter_or_digit(text[run])) ++run;
  std::size_t best = std::max<std::size_t>(run, 1);
  for (std::size_t length = best; length <= std::min(text.size(), kLongestWord); ++length) {
    if (!vocabulary(to_utf8(text.substr(0, length)))) continue;
    best = length;
    if (match == Match::kShortest) break;
  }
  return best;
}

}  // namespace

corpora::SegmentedCorpus segment_by_matching(const corpora::SegmentedCorpus& text,
                                             const Vocabulary& vocabulary, Match match) {
  corpora::SegmentedCorpus output{match == Match::kLongest ? "greedy" : "anti-greedy", {}};
  for (const corpora::Sentence& sentence : text.sentences) {
    const std::u32string characters = sentence.text();
    corpora::Sentence cut{{}, sentence.line};
    for (std::u32string_view rest = characters; !rest.empty();) {
      const std::size_t length = first_word_length(rest, vocabulary, match);
      cut.words.push_back({std::u32string(rest.substr(0, length))});
      rest.remove_prefix(length);
    }
    output.sentences.push_back(std::move(cut));
  }
  return output;
}

}  // namespace langdu::eval
