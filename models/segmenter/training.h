#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "models/hanzi/hanzi_table.h"
#include "models/segmenter/segmenter.h"

namespace langdu {

/// A word of a segmented corpus.
struct TaggedWord {
  std::u32string text;
  std::optional<Tag> tag;
};

/// One round of Viterbi re-estimation. It counts words, pairs of classes and derived forms in raw
/// text as a model segments it, and words and their tags in text that people have segmented.
class CostCounter {
 public:
  static constexpr std::array kFileNames = {"dictionary/counts.tsv", "dictionary/tag-counts.tsv",
                                            "context/bigrams.tsv", "morphology/counts.tsv"};

  /// The image needs only the segmenter's stages.
  explicit CostCounter(const Image& image);

  void add_raw(std::string_view line);
  void add_segmented(const std::vector<TaggedWord>& sentence);

  /// The names of the model's files, with their new texts.
  std::map<std::string, std::string> files() const;

 private:
  void count_step(WordClass next);
  std::optional<std::size_t> form_of(const Candidate& word, KeyView key) const;
  std::string word_counts() const;
  std::string tag_counts() const;
  std::string class_counts() const;
  std::string form_counts() const;

  HanziTable hanzi_;
  Context context_;
  Dictionary dictionary_;
  Morphology morphology_;
  Segmenter segmenter_;
  Utterance utterance_;
  Segmenter::Scratch scratch_;

  std::size_t total_ = 0;
  std::map<std::string, std::size_t> words_;
  std::map<std::string, std::map<Tag, std::size_t>> tags_;
  std::vector<std::size_t> steps_;
  WordClass previous_ = Context::kEdge;
  std::map<std::string, std::map<Key, std::size_t>> derived_;
};

}  // namespace langdu
