#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "core/image/image.h"
#include "models/readings/reading_table.h"
#include "models/readings/site.h"

namespace langdu {
struct Compilation;
}

namespace langdu::readings {

void compile_testimony(const Compilation& compilation);

/// How sure the lexicon is of the reading that it lists for a word.
enum class Trust : std::uint8_t {
  kSure,
  kAlone,      ///< One hanzi.
  kAmbiguous,  ///< Another reading has a fair share of the evidence.
  kGuessed,    ///< No edited dictionary has the word.
  kDerived,
  kName,
  kForeign,
  kEdited,  ///< The owner has spoken, and context may not overrule that.
};

/// A reading that the lexicon speaks for. The kind says on what grounds; how much each kind counts
/// is learned once for all hanzi, so it serves those too that training never saw.
struct Vote {
  Pinyin reading;
  std::uint16_t kind = 0;
};

/// What the lexicon knows of a hanzi in its context: the reading of its word, and its reading in
/// any other words and phrases that hold it with the same neighbours. Immutable.
class Testimony {
 public:
  static constexpr std::size_t kTrustLevels = static_cast<std::size_t>(Trust::kEdited);
  static constexpr std::size_t kHintLevels = 5;
  /// Hints differ by level, by pair or triple, by being the hanzi's default and by its being alone.
  static constexpr std::size_t kKinds = kTrustLevels + kHintLevels * 8;

  /// Room for the word's vote, and a hint from each of two pairs and three triples.
  using Votes = std::array<Vote, 6>;

  static std::string name_of(std::size_t kind);

  explicit Testimony(const Image& image);

  /// Whether the lexicon's words read this Simplified hanzi in more than one way.
  bool varies(HanziId hanzi) const { return varies_[hanzi] != 0; }

  Trust trust(EntryId entry) const { return trusts_[static_cast<std::size_t>(entry)]; }
  Trust trust(const Word& word) const;

  /// Starts to load what `votes` will need for the hanzi at this place.
  void prefetch(const Key& keys, std::size_t at) const;

  std::span<const Vote> votes(const Site& site, Votes& room) const;

 private:
  std::span<const std::uint8_t> varies_;
  std::span<const Trust> trusts_;  // By EntryId.
  ReadingTable hints_;
};

/// The layout of the table of hints, which the compiler and the reader share.
namespace hint {

/// The characters that a hint rests on, as offsets from the hanzi. A pair has 0 for its second.
struct Window {
  int first = 0;
  int second = 0;
};
inline constexpr std::array<Window, 5> kWindows = {{{-1, 0}, {1, 0}, {-2, -1}, {-1, 1}, {1, 2}}};
inline constexpr std::size_t kPairs = 2;

constexpr std::uint64_t key(HanziId hanzi, std::size_t window, HanziId first, HanziId second) {
  return std::uint64_t{hanzi} << 48U | std::uint64_t{first} << 32U | std::uint64_t{second} << 16U |
         window;
}

/// A value is twice the level, plus 1 for the hanzi's default, plus this if words disagree on a
/// pair. Only then are there triples.
inline constexpr std::int16_t kDisputed = 0x100;

}  // namespace hint

// Unless it is inlined, GCC takes it for a function without effect and drops the call.
[[gnu::always_inline]] inline void Testimony::prefetch(const Key& keys, std::size_t at) const {
  hints_.prefetch(hint::key(keys[at], 0, keys[at - (at > 0 ? 1 : 0)], keys[at]));
  hints_.prefetch(hint::key(keys[at], 1, keys[at + 1], keys[at]));
}

}  // namespace langdu::readings
