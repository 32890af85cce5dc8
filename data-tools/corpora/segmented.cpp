#include "data-tools/corpora/segmented.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::corpora {
namespace {

enum ConlluColumn { kId = 0, kForm = 1, kUpos = 3, kXpos = 4, kMisc = 9, kConlluColumns = 10 };

std::u32string word_text(std::string_view field) { return without_spaces(to_utf32(field)); }

// Where the slash of "word/tag" is, or 0.
std::size_t tag_slash(std::u32string_view word) {
  const std::size_t slash = word.rfind(U'/');
  if (slash == std::u32string_view::npos || slash + 1 == word.size()) return 0;
  return std::all_of(word.begin() + slash + 1, word.end(), is_ascii_letter) ? slash : 0;
}

void split_off_tags(SegmentedCorpus& corpus) {
  for (const Sentence& sentence : corpus.sentences) {
    for (const Token& word : sentence.words) {
      if (tag_slash(word.text) == 0) return;
    }
  }
  for (Sentence& sentence : corpus.sentences) {
    for (Token& word : sentence.words) {
      const std::size_t slash = tag_slash(word.text);
      word.tag = to_utf8(word.text.substr(slash + 1));
      word.text.resize(slash);
    }
  }
}

// Sentences that blank lines separate. `token_of` gives a token without text for a line to skip.
SegmentedCorpus read_blocks(const TextFile& file, Token (*token_of)(const Line&)) {
  SegmentedCorpus corpus{file.name, {}};
  bool in_sentence = false;
  for (const Line& line : lines_of(file)) {
    if (trim(line.text).empty()) {
      in_sentence = false;
    } else if (Token token = token_of(line); !token.text.empty()) {
      if (!in_sentence) corpus.sentences.push_back({{}, line.place.line});
      in_sentence = true;
      corpus.sentences.back().words.push_back(std::move(token));
    }
  }
  return corpus;
}

Token conllu_token(const Line& line) {
  if (trim(line.text).starts_with('#')) return {};
  const std::vector<std::string_view> fields = split(trim(line.text), '\t');
  if (fields.size() != kConlluColumns) {
    throw Error(line.place, fmt::format("expected CoNLL-U's 10 fields, found {}", fields.size()));
  }
  if (fields[kId].find_first_of("-.") != std::string_view::npos) return {};
  const auto value = [&](ConlluColumn column) {
    return std::string(trim(fields[column]) == "_" ? "" : trim(fields[column]));
  };
  Token token{word_text(fields[kForm]), value(kXpos), value(kUpos)};
  for (const std::string_view item : split(trim(fields[kMisc]), '|')) {
    if (item.starts_with("NER=")) token.entity = item.substr(4);
  }
  return token;
}

bool is_entity_label(std::string_view label) {
  return label == "O" || (label.size() > 2 && (label[1] == '-' || label[1] == '_') &&
                          std::string_view("BIESM").find(label[0]) != std::string_view::npos);
}

Token bio_token(const Line& line) {
  const std::vector<std::string_view> fields = split_at_spaces(line.text);
  if (!is_entity_label(fields.back())) {
    throw Error(line.place,
                fmt::format("expected a label such as O or B-PER, found \"{}\"", fields.back()));
  }
  // A label alone belongs to a space.
  if (fields.size() == 1) return {};
  return {word_text(fields.front()), "", "", std::string(fields.back())};
}

}  // namespace

std::u32string Sentence::text() const {
  std::u32string joined;
  for (const Token& word : words) joined += word.text;
  return joined;
}

std::vector<CharSpan> Sentence::spans() const {
  std::vector<CharSpan> all;
  std::size_t begin = 0;
  for (const Token& word : words) {
    all.push_back({begin, begin + word.text.size()});
    begin = all.back().end;
  }
  return all;
}

SegmentedCorpus read_spaced_words(const TextFile& file) {
  SegmentedCorpus corpus{file.name, {}};
  for (const Line& line : lines_of(file)) {
    Sentence sentence{{}, line.place.line};
    for (const std::string_view field : split_at_spaces(line.text)) {
      Token word{word_text(field)};
      if (!word.text.empty()) sentence.words.push_back(std::move(word));
    }
    if (!sentence.words.empty()) corpus.sentences.push_back(std::move(sentence));
  }
  split_off_tags(corpus);
  return corpus;
}

SegmentedCorpus read_conllu(const TextFile& file) { return read_blocks(file, conllu_token); }

SegmentedCorpus read_bio(const TextFile& file) { return read_blocks(file, bio_token); }

SegmentedCorpus read_segmented(const TextFile& file) {
  constexpr std::size_t kLinesToJudge = 3;
  std::size_t labelled = 0;
  for (const Line& line : lines_of(file)) {
    const std::string_view text = trim(line.text);
    if (text.empty() || text.starts_with('#')) continue;
    const bool first_word = text.starts_with("1\t") || text.starts_with("1-");
    if (first_word && split(text, '\t').size() == kConlluColumns) return read_conllu(file);
    const std::vector<std::string_view> fields = split_at_spaces(text);
    if (fields.size() < 2 || !is_entity_label(fields.back())) return read_spaced_words(file);
    if (++labelled == kLinesToJudge) break;
  }
  return labelled == 0 ? read_spaced_words(file) : read_bio(file);
}

std::vector<Entity> entities_of(const Sentence& sentence) {
  std::vector<Entity> entities;
  const std::vector<CharSpan> spans = sentence.spans();
  bool open = false;
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const std::string& label = sentence.words[i].entity;
    if (label.size() < 3) {
      open = false;
      continue;
    }
    const std::string type = label.substr(2);
    if (open && label[0] != 'B' && label[0] != 'S' && entities.back().type == type) {
      entities.back().span.end = spans[i].end;
    } else {
      entities.push_back({spans[i], type});
    }
    open = label[0] != 'E' && label[0] != 'S';
  }
  return entities;
}

}  // namespace langdu::corpora
