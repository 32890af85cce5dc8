#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "lexicon/editor.h"
#include "lexicon/import/import.h"

namespace langdu::lexicon {

/// Where the importers put their claims. Public sources hold a few readings that are not Mandarin,
/// so those are reported and left out; a file that breaks its format stops the import.
class Intake {
 public:
  Intake(Database& database, ImportReport& report) : editor_(database), report_(report) {}

  /// The reading in dictionary tones, if it has one syllable of the inventory for each hanzi.
  std::optional<std::vector<Pinyin>> checked_reading(std::u32string_view word,
                                                     std::string_view text, const Place& place);

  void add(const Claim& claim);

 private:
  Editor editor_;
  ImportReport& report_;
};

/// Gives 一 and 不 their own tones. 不 stays neutral in 对不起, but not in the question 是不是.
void undo_yi_bu_sandhi(std::u32string_view word, std::vector<Pinyin>& reading);

}  // namespace langdu::lexicon
