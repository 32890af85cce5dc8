#include "data-tools/eval/names.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/text_file.h"
#include "data-tools/eval/scores.h"
#include "data-tools/eval/segmentation.h"

namespace langdu::eval {
namespace {

using corpora::CharSpan;
using corpora::Sentence;
using corpora::Token;

bool has_name_tag(const Token& word) {
  return word.tag == "nr" || word.tag == "nrt" || word.tag == "nrfg";
}

bool is_name_dot(const Token& word) {
  return word.text.size() == 1 && is_among(word.text[0], U"·•・‧");
}

std::vector<CharSpan> names_in(const Sentence& sentence) {
  std::vector<CharSpan> names;
  for (const corpora::Entity& entity : entities_of(sentence)) {
    if (entity.type == "PER" || entity.type == "PERSON") names.push_back(entity.span);
  }
  const std::vector<Token>& words = sentence.words;
  const std::vector<CharSpan> spans = sentence.spans();
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!has_name_tag(words[i]) || !words[i].entity.empty()) continue;
    const std::size_t begin = spans[i].begin;
    while (i + 2 < words.size() && is_name_dot(words[i + 1]) && has_name_tag(words[i + 2])) i += 2;
    names.push_back({begin, spans[i].end});
  }
  std::erase_if(names, [](const CharSpan& name) { return name.size() < 2; });
  std::sort(names.begin(), names.end());
  return names;
}

const CharSpan* overlapping(const std::vector<CharSpan>& names, CharSpan span) {
  const auto name = std::find_if(names.begin(), names.end(), [&](const CharSpan& other) {
    return other.begin < span.end && span.begin < other.end;
  });
  return name == names.end() ? nullptr : &*name;
}

Matches compare_names(const Sentence& reference, const Sentence& output, Mistakes& mistakes) {
  const std::u32string text = reference.text();
  const std::vector<CharSpan> expected = names_in(reference);
  const std::vector<CharSpan> found = names_in(output);
  for (const CharSpan& span : expected) {
    const std::string name = slice(text, span);
    const CharSpan* const other = overlapping(found, span);
    if (other == nullptr) {
      mistakes.add({"missed", name, name, words_over(output, span)}, text, span, reference.line);
    } else if (*other != span) {
      mistakes.add({"wrong edges", name, name, slice(text, *other)}, text, span, reference.line);
    }
  }
  for (const CharSpan& span : found) {
    if (overlapping(expected, span) != nullptr) continue;
    mistakes.add({"false", slice(text, span), "", slice(text, span)}, text, span, reference.line);
  }
  return match_spans(expected, found);
}

// Without labels or tags, a score of 0 would only hide that the file is of the wrong kind.
void require_labels(const corpora::SegmentedCorpus& corpus) {
  for (const Sentence& sentence : corpus.sentences) {
    for (const Token& word : sentence.words) {
      if (!word.entity.empty() || (!word.tag.empty() && word.universal_tag.empty())) return;
      if (has_name_tag(word)) return;
    }
  }
  throw Error(Place{corpus.name},
              "marks no names; expected BIO labels, CoNLL-U with NER=, or words as word/tag");
}

}  // namespace

Report score_names(const corpora::SegmentedCorpus& reference,
                   const corpora::SegmentedCorpus& output, const Detail& detail) {
  require_labels(reference);
  require_labels(output);
  require_same_text(reference, output);
  const std::string corpus = short_name(reference.name);
  Mistakes mistakes(corpus, detail);
  std::vector<Matches> matches;
  for (std::size_t i = 0; i < reference.sentences.size(); ++i) {
    matches.push_back(compare_names(reference.sentences[i], output.sentences[i], mistakes));
  }
  return mistakes.report(
      "names",
      {"scores", "Personal names", matches_columns({"corpus"}), {matches_row({corpus}, matches)}});
}

}  // namespace langdu::eval
