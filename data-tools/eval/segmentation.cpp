#include "data-tools/eval/segmentation.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/scores.h"

namespace langdu::eval {
namespace {

using corpora::CharSpan;
using corpora::Sentence;

Ratio unknown_words_found(const Sentence& reference, const std::vector<CharSpan>& found,
                          const Vocabulary& vocabulary) {
  Ratio ratio;
  const std::vector<CharSpan> spans = reference.spans();
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const std::u32string& word = reference.words[i].text;
    if (std::none_of(word.begin(), word.end(), is_ideograph) || vocabulary(to_utf8(word))) continue;
    ++ratio.whole;
    if (std::binary_search(found.begin(), found.end(), spans[i])) ++ratio.part;
  }
  return ratio;
}

std::string spaced_words(const Sentence& sentence, std::size_t first, std::size_t end) {
  std::string words;
  for (std::size_t index = first; index < end; ++index) {
    words += (words.empty() ? "" : " ") + to_utf8(sentence.words[index].text);
  }
  return words;
}

// An error is a stretch between two boundaries on which both agree, with none such inside.
void add_wrong_cuts(const Sentence& reference, const Sentence& output, Mistakes& mistakes) {
  const std::u32string text = reference.text();
  const std::vector<CharSpan> expected = reference.spans();
  const std::vector<CharSpan> found = output.spans();
  for (std::size_t i = 0, j = 0; i < expected.size(); ++i, ++j) {
    const std::size_t first_expected = i;
    const std::size_t first_found = j;
    while (expected[i].end != found[j].end) ++(expected[i].end < found[j].end ? i : j);
    if (i == first_expected && j == first_found) continue;
    const CharSpan span{expected[first_expected].begin, expected[i].end};
    const char* const kind = i == first_expected ? "split"
                             : j == first_found  ? "joined"
                                                 : "crossed";
    mistakes.add({kind, slice(text, span), spaced_words(reference, first_expected, i + 1),
                  spaced_words(output, first_found, j + 1)},
                 text, span, reference.line);
  }
}

}  // namespace

std::string words_over(const Sentence& sentence, CharSpan span) {
  std::size_t first = 0;
  std::size_t end = 0;
  for (std::size_t reached = 0; end < sentence.words.size() && reached < span.end;) {
    reached += sentence.words[end++].text.size();
    if (reached <= span.begin) first = end;
  }
  return spaced_words(sentence, first, end);
}

void require_same_text(const corpora::SegmentedCorpus& reference,
                       const corpora::SegmentedCorpus& output) {
  for (std::size_t i = 0; i < std::min(reference.sentences.size(), output.sentences.size()); ++i) {
    const Sentence& expected = reference.sentences[i];
    const Sentence& found = output.sentences[i];
    require_same_text(expected.text(), {reference.name, expected.line}, found.text(),
                      {output.name, found.line});
  }
  require_same_count(reference.sentences.size(), reference.name, output.sentences.size(),
                     output.name);
}

Report score_segmentation(const corpora::SegmentedCorpus& reference,
                          const corpora::SegmentedCorpus& output, const Vocabulary& vocabulary,
                          const Detail& detail) {
  require_same_text(reference, output);
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  std::vector<Matches> matches;
  Ratio unknown;
  for (std::size_t i = 0; i < reference.sentences.size(); ++i) {
    const Sentence& expected = reference.sentences[i];
    const std::vector<CharSpan> found = output.sentences[i].spans();
    matches.push_back(match_spans(expected.spans(), found));
    unknown += unknown_words_found(expected, found, vocabulary);
    add_wrong_cuts(expected, output.sentences[i], mistakes);
  }
  Section scores{"scores", "Words", matches_columns({"corpus"}), {matches_row({corpus}, matches)}};
  scores.columns.insert(scores.columns.end(), {"unknown", "unknown_recall"});
  scores.rows[0].insert(scores.rows[0].end(), {unknown.whole, unknown.share()});
  return mistakes.report("segmentation", std::move(scores));
}

}  // namespace langdu::eval
