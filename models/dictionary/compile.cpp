#include <algorithm>
#include <map>

#include "core/text/fields.h"
#include "models/context/context.h"
#include "models/dictionary/dictionary.h"
#include "models/dictionary/structure.h"
#include "models/dictionary/vocabulary.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

using Shares = std::map<Tag, double>;

// Rows such as "过, tab, ug:0.6 v:0.4". The first field may hold several words.
std::unordered_map<Key, Shares> read_shares(const TextFile& file, const HanziTable& hanzi) {
  std::unordered_map<Key, Shares> words;
  for (const Row& row : rows_of(file, 2)) {
    Shares shares;
    for (const std::string_view pair : split_at_spaces(row.fields[1])) {
      const std::size_t colon = pair.find(':');
      shares[tag_at(pair.substr(0, colon), row.place)] =
          colon == pair.npos ? 1 : count_at(pair.substr(colon + 1), row.place);
    }
    if (shares.empty()) throw Error(row.place, "the row has no tag");
    for (const std::string_view word : split_at_spaces(row.fields[0])) {
      if (const std::optional<Key> key = hanzi.key_of(word)) words[*key] = shares;
    }
  }
  return words;
}

// Divides a word's probability among its tags.
class Tagger {
 public:
  Tagger(const ModelFiles& files, const HanziTable& hanzi)
      : labelled_(read_shares(files.file("dictionary/tags.tsv"), hanzi)),
        counted_(read_shares(files.file("dictionary/tag-counts.tsv"), hanzi)),
        lexicon_votes_(weight(files, "lexicon_tag_votes")),
        least_share_(weight(files, "least_tag_share")) {}

  Shares shares_of(const Key& key, const Headword& word) const {
    const Tag listed = word.tag == Tag::x && key.size() > 1 ? Tag::n : word.tag;
    const bool is_edited = word.entry != nullptr && word.tag != Tag::x &&
                           word.entry->standing == lexicon::Standing::kEdited;
    if (is_edited) return {{listed, 1}};
    if (const auto found = labelled_.find(key); found != labelled_.end()) return found->second;
    const auto found = counted_.find(key);
    if (found == counted_.end()) return {{listed, 1}};
    Shares shares = found->second;
    if (word.tag != Tag::x) shares[listed] += lexicon_votes_;
    double total = 0;
    for (const auto& vote : shares) total += vote.second;
    for (auto& vote : shares) vote.second /= total;
    std::erase_if(shares, [&](const auto& vote) { return vote.second < least_share_; });
    return shares.empty() ? Shares{{listed, 1}} : shares;
  }

 private:
  std::unordered_map<Key, Shares> labelled_;
  std::unordered_map<Key, Shares> counted_;
  double lexicon_votes_;
  double least_share_;
};

const lexicon::Reading* mainland_reading(const Headword& word, std::size_t length) {
  if (word.entry == nullptr) return nullptr;
  for (const lexicon::Reading& reading : word.entry->readings) {
    if (reading.region == lexicon::Region::kMainland && reading.syllables.size() == length) {
      return &reading;
    }
  }
  return nullptr;
}

// A word that no source reads is read by the longest words inside it.
void append_reading(const Key& key, const Vocabulary& vocabulary, const HanziTable& hanzi,
                    std::vector<Pinyin>& pinyin) {
  for (std::size_t begin = 0; begin < key.size();) {
    std::size_t length = key.size() - begin;
    for (; length > 1; --length) {
      const auto part = vocabulary.find(key.substr(begin, length));
      const lexicon::Reading* const reading =
          part == vocabulary.end() ? nullptr : mainland_reading(part->second, length);
      if (reading == nullptr) continue;
      pinyin.insert(pinyin.end(), reading->syllables.begin(), reading->syllables.end());
      break;
    }
    if (length == 1) pinyin.push_back(hanzi.readings(key[begin]).front());
    begin += length;
  }
}

std::vector<const Vocabulary::value_type*> commonest_first(const Vocabulary& vocabulary) {
  std::vector<const Vocabulary::value_type*> words;
  words.reserve(vocabulary.size());
  for (const auto& word : vocabulary) words.push_back(&word);
  std::ranges::sort(words, [](const auto* left, const auto* right) {
    return std::tie(right->second.probability, left->first) <
           std::tie(left->second.probability, right->first);
  });
  return words;
}

}  // namespace

void compile_dictionary(const Compilation& compilation) {
  const HanziTable hanzi(compilation.earlier);
  const Context context(compilation.earlier);
  const Vocabulary vocabulary = choose_vocabulary(compilation, hanzi);
  const Tagger tagger(compilation.files, hanzi);

  std::vector<DoubleArray::Item> items;
  std::vector<Dictionary::Exit> exits;
  std::vector<std::uint32_t> first_syllables;
  std::vector<Pinyin> pinyin;
  std::vector<Seam> seams;
  for (const auto* listed : commonest_first(vocabulary)) {
    const auto& [key, word] = *listed;
    const std::size_t first_exit = exits.size();
    items.emplace_back(key, static_cast<std::uint32_t>(first_exit));
    for (const auto& [tag, share] : tagger.shares_of(key, word)) {
      const Dictionary::Exit exit{cost_of(word.probability * share), context.class_of(key, tag),
                                  tag, false};
      exits.push_back(exit);
    }
    std::ranges::stable_sort(std::span(exits).subspan(first_exit), {}, &Dictionary::Exit::cost);
    exits.back().is_last = true;
    first_syllables.resize(exits.size(), static_cast<std::uint32_t>(pinyin.size()));
    append_reading(key, vocabulary, hanzi, pinyin);
    std::ranges::copy(inner_structure(key, vocabulary), std::back_inserter(seams));
  }

  ImageWriter& image = compilation.image;
  image.add("dictionary/trie", DoubleArray::build(std::move(items)));
  image.add("dictionary/exits", exits);
  image.add("dictionary/first-syllables", first_syllables);
  image.add("dictionary/pinyin", pinyin);
  image.add("dictionary/seams", seams);
}

}  // namespace langdu
