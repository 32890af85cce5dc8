#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_morphology(const Compilation& compilation);

/// A way to build a word on a stem: one row of forms.tsv.
struct Form {
  enum Kind : std::uint8_t { kSuffix, kPrefix, kReduplication };

  static constexpr std::size_t kLongest = 6;
  /// In the pattern of a reduplication, the first and the second hanzi of the stem.
  static constexpr HanziId kA = 0xFFFD;
  static constexpr HanziId kB = 0xFFFE;

  std::uint64_t stem_tags;  ///< A bit for each.
  std::array<HanziId, kLongest> hanzi;
  std::array<Pinyin, kLongest> reading;
  std::array<Seam, kLongest> seams;
  ShortCost unseen_cost;
  Kind kind;
  std::uint8_t size;
  std::uint8_t shortest_stem;
  std::uint8_t longest_stem;
  bool wants_digits;  ///< The stem is a number in digits, as in 第3.
  Tag tag;
  WordClass word_class;
  std::uint8_t unused;

  /// The affix, or the whole pattern of a reduplication.
  KeyView pattern() const { return {hanzi.data(), size}; }
  bool takes(const Candidate& stem) const;

  /// The stem, if the text begins with this reduplication.
  KeyView repeated_stem(KeyView text, std::array<HanziId, 2>& buffer) const;

  /// What would be the stem if the whole word had this form; empty if it cannot have it.
  KeyView stem_in(KeyView word, std::array<HanziId, 2>& buffer) const;

  /// As forms.tsv writes it, without the seams: X们, 第X, A一A.
  std::string name(const HanziTable& table) const;
};
static_assert(sizeof(Form) == 48);

/// The transducer M of derived words (Sproat et al. 1994). One that was seen costs what its count
/// says; any other costs its stem plus the Good-Turing cost of its form.
class Morphology {
 public:
  /// What the suffixes that begin with one hanzi may follow, so that other stems are not tried.
  struct Gate {
    std::uint64_t stem_tags = 0;
    std::uint32_t shortest_stem = UINT32_MAX;
    std::uint32_t begins_prefix = 0;
  };

  explicit Morphology(const Image& image);

  /// Adds the words that have a suffix after one of the last candidates, the stems.
  void add_suffixed(const Key& keys, std::size_t first_stem, Proposals& proposals) const;

  /// Adds the reduplicated and the prefixed words. `propose_stems(position)` adds stems to the
  /// candidates.
  template <class ProposeStems>
  void add_others(const Key& keys, Range beginnings, Candidates& candidates,
                  ProposeStems propose_stems) const {
    for (std::uint32_t begin = beginnings.begin;; ++begin) {
      begin = next_chance(keys, {begin, beginnings.end});
      if (begin == beginnings.end) return;
      reduplicate(keys, begin, candidates);
      const KeyView rest = KeyView(keys).substr(begin);
      prefixes_.for_each_prefix(rest, [&](std::size_t length, std::uint32_t form) {
        if (length == rest.size()) return;
        const std::size_t first_stem = candidates.size();
        propose_stems(static_cast<std::uint32_t>(begin + length));
        replace_with_prefixed(keys, form, first_stem, candidates);
      });
    }
  }

  /// Which of a derived word's syllables are its stem's. Not for reduplications.
  std::span<Syllable> stem_of(const Candidate& word, std::span<Syllable> syllables) const;
  /// Reads the affix beside a stem that has been read, or the whole of a reduplication.
  void read(const Candidate& word, std::span<Syllable> syllables) const;

  std::span<const Form> forms() const { return forms_; }
  /// From derived words to their costs.
  const DoubleArray& seen() const { return seen_; }

 private:
  const Gate& gate_of(HanziId hanzi) const { return gates_[gate_ids_[hanzi]]; }
  std::uint32_t next_chance(const Key& keys, Range beginnings) const;
  void attach(KeyView keys, std::size_t first_form, Candidate stem, Range whole,
              Candidates& candidates) const;
  void add_word(KeyView keys, std::size_t form, const Candidate& stem, Range whole,
                Candidates& candidates) const;
  void replace_with_prefixed(KeyView keys, std::size_t first_form, std::size_t first_stem,
                             Candidates& candidates) const;
  void reduplicate(KeyView keys, std::uint32_t begin, Candidates& candidates) const;

  Dictionary dictionary_;
  std::span<const Form> forms_;             // Those of one affix are adjacent.
  std::span<const std::uint8_t> gate_ids_;  // By hanzi.
  std::span<const Gate> gates_;
  DoubleArray suffixes_;
  DoubleArray prefixes_;
  DoubleArray seen_;
};

}  // namespace langdu
