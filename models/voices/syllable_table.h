#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "lexicon/syllable.h"
#include "models/voices/pattern.h"

namespace langdu::voices {

/// Where a syllable is cut: "you" is no initial and "iou" by its sound, "y" and "ou" by spelling.
enum class Split : std::uint8_t { kSound, kSpelling };

/// Gathers a target's rows about syllables, and works out from them how each of the inventory is
/// spelled. Of the rows that apply to a syllable, the last wins. The rows' file must outlive it.
class SyllableTable {
 public:
  /// Returns false if the row is about something else.
  bool add(const Row& row);

  /// One pattern for each base of Pinyin, with its tone and erhua open. Throws at a row that names
  /// an initial or a final which no syllable has.
  std::vector<Pattern> compile(Split split) const;

 private:
  /// Respells initials or finals, beside any other half or only beside those that it lists.
  struct Respelling {
    std::vector<std::string_view> halves;
    std::vector<std::string_view> beside;
    Pattern pattern;
    Place place;
  };

  static Pattern respell(const std::vector<Respelling>& rows, std::string_view half,
                         std::string_view other);
  void check_halves(Split split) const;

  Pattern pattern_{
      "{initial} {final}{r}{tone}", {Slot::kInitial, Slot::kFinal, Slot::kRhotic, Slot::kTone}, {}};
  std::vector<Respelling> initials_;
  std::vector<Respelling> finals_;
  std::map<std::size_t, Pattern> wholes_;
  std::map<std::size_t, Pinyin> substitutes_;
};

}  // namespace langdu::voices
