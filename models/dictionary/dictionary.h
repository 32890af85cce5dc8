#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "models/stage/candidates.h"
#include "models/stage/costs.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_dictionary(const Compilation& compilation);

/// The dictionary transducer D, frozen: a trie over hanzi, and for each word its syllables and one
/// exit for each of its tags, which carries the cost. Every hanzi is a word.
class Dictionary {
 public:
  /// A word's exits lie side by side, the cheapest first; its EntryId is the index of that one.
  struct Exit {
    ShortCost cost;
    WordClass word_class;
    Tag tag : 7;
    bool is_last : 1;
  };
  static_assert(sizeof(Exit) == 4);

  explicit Dictionary(const Image& image);

  /// Adds a candidate for each tag of each word that begins in the range.
  void propose(const Key& keys, Range beginnings, Proposals& proposals) const;

  template <class Visit>
  void for_each_exit(EntryId entry, Visit visit) const {
    for (const Exit* exit = &exits_[static_cast<std::size_t>(entry)];; ++exit) {
      visit(*exit);
      if (exit->is_last) return;
    }
  }

  Exit likeliest_exit(EntryId entry) const { return exits_[static_cast<std::size_t>(entry)]; }

  EntryId find(KeyView word) const {
    const std::uint32_t entry = trie_.find(word);
    return entry == DoubleArray::kNoValue ? EntryId::kNone : EntryId{entry};
  }

  /// One more than the greatest EntryId. The commonest words have the least.
  std::size_t id_count() const { return exits_.size(); }
  const DoubleArray& trie() const { return trie_; }

  /// The word's likeliest reading.
  std::span<const Pinyin> reading(EntryId entry, std::size_t length) const {
    return pinyin_.subspan(first_syllables_[static_cast<std::size_t>(entry)], length);
  }

  /// The seam after each syllable of that reading but the last.
  std::span<const Seam> seams(EntryId entry, std::size_t length) const {
    return seams_.subspan(first_syllables_[static_cast<std::size_t>(entry)], length);
  }

  /// Starts to load the readings of these words, which are seldom in the cache.
  void prefetch_readings(std::span<const Word> words) const;

  /// Gives the word's reading to those of its syllables that are not settled, and its inner seams.
  void read(EntryId entry, std::span<Syllable> syllables,
            Decider decider = Decider::kDictionary) const;

  /// The same for a stretch that is not one word, by the longest words that it holds.
  void read_unlisted(std::span<Syllable> syllables) const;

 private:
  DoubleArray trie_;
  std::span<const Exit> exits_;
  std::span<const std::uint32_t> first_syllables_;
  std::span<const Pinyin> pinyin_;
  std::span<const Seam> seams_;
};

}  // namespace langdu
