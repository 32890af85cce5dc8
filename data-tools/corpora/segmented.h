#pragma once

#include <compare>
#include <cstddef>
#include <string>
#include <vector>

#include "core/text/text_file.h"

namespace langdu::corpora {

/// A stretch of a sentence, counted in characters without the spaces.
struct CharSpan {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
  auto operator<=>(const CharSpan&) const = default;  // NOLINT(modernize-use-nullptr)
};

/// Fields that the file does not give are empty.
struct Token {
  std::u32string text;
  std::string tag = {};            ///< CoNLL-U's XPOS, or what follows the slash in "word/tag".
  std::string universal_tag = {};  ///< CoNLL-U's UPOS.
  std::string entity = {};         ///< "B-PER", "I-PER", "O" and so on.
};

struct Sentence {
  std::vector<Token> words;  ///< None is empty, and none holds a space.
  std::size_t line = 0;      ///< Where it begins in its file.

  std::u32string text() const;
  std::vector<CharSpan> spans() const;
};

struct SegmentedCorpus {
  std::string name;
  std::vector<Sentence> sentences;
};

/// One sentence a line. If every word has the form "word/tag", the tags are split off.
SegmentedCorpus read_spaced_words(const TextFile& file);

/// Entities come from "NER=" in the last column. Multiword ranges and empty nodes are left out.
SegmentedCorpus read_conllu(const TextFile& file);

/// A token and its entity label on each line, and a blank line after each sentence.
SegmentedCorpus read_bio(const TextFile& file);

/// Any of the three, told apart by the first lines.
SegmentedCorpus read_segmented(const TextFile& file);

struct Entity {
  CharSpan span;
  std::string type;  ///< "PER", "LOC", "ORG" and so on.
};

/// From labels in the BIO, BIOES or BMES scheme.
std::vector<Entity> entities_of(const Sentence& sentence);

}  // namespace langdu::corpora
