#include "data-tools/export/leaning_words.h"

#include <algorithm>

#include "core/embedded_file.h"
#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "models/engine/engine.h"
#include "models/stage/fields.h"

namespace langdu {

std::span<const EmbeddedFile> export_files();

namespace cli {
namespace {

constexpr std::string_view kFile = "leaning-words.tsv";
// In hundredths of a nat: about one word of text in 160,000.
constexpr Cost kCostOfCommonWord = 1200;

}  // namespace

LeaningWords::LeaningWords() {
  const TextFile file{std::string(kFile), std::string(contents_of(export_files(), kFile))};
  for (const Row& row : rows_of(file, 2)) {
    std::vector<Tag>& tags = next_tags_[std::string(row.fields[0])];
    for (const std::string_view name : split_at_spaces(row.fields[1])) {
      tags.push_back(tag_at(name, row.place));
    }
  }
}

std::vector<std::string> LeaningWords::common_pairs(const langdu::Engine& stages) const {
  std::vector<std::string> pairs;
  for (const DoubleArray::Item& next : stages.dictionary.trie().items()) {
    for (const auto& leaning : next_tags_) {
      bool follows = false;
      stages.dictionary.for_each_exit(EntryId{next.second}, [&](const Dictionary::Exit& exit) {
        const Tag tag = exit.tag;
        follows |= exit.cost <= kCostOfCommonWord && std::ranges::count(leaning.second, tag) != 0;
      });
      if (follows) pairs.push_back(leaning.first + stages.hanzi.text_of(next.first));
    }
  }
  std::ranges::sort(pairs);
  return pairs;
}

}  // namespace cli
}  // namespace langdu
