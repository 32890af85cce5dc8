#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lexicon/entry.h"

namespace langdu::lexicon {

inline constexpr std::string_view kUserSource = "user";

/// What a reading is the reading of; or that the word or reading is to be hidden.
enum class Kind : std::uint8_t { kCommon, kProper, kFamily, kRemoved };

/// One thing that one source says of a word: a row of a word list or of the view `claims`.
struct Claim {
  std::u32string word{};
  std::vector<Pinyin> reading{};  ///< Empty if it gives none.
  std::optional<Tag> tag{};
  std::optional<std::uint64_t> count{};
  Region region = Region::kMainland;
  Kind kind = Kind::kCommon;
  double weight = 1;  ///< Of the reading, among those of the same source.
  std::optional<Script> script{};
  std::u32string simplified{};  ///< Empty if that follows from the hanzi.
  std::string source{kUserSource};
};

/// The columns of a claim as text, in the order of its members. Any but the word may be empty.
inline constexpr std::array<std::string_view, 10> kClaimColumns = {
    "word", "reading", "tag",    "count",      "region",
    "kind", "weight",  "script", "simplified", "source"};
using ClaimFields = std::array<std::string_view, kClaimColumns.size()>;

/// Throws Fault::kInput, naming the cause but no place. Checks each field and that the word is
/// made of hanzi with one syllable each.
Claim parse_claim(const ClaimFields& fields);

/// Joined by tabs, with the defaults left empty.
std::string claim_text(const Claim& claim);

inline constexpr int kRadicalCount = 214;

/// Of a word, or of the text that is said for it, in characters.
inline constexpr std::size_t kLongestEntry = 1000;

/// Throws Fault::kInput, naming no place, beyond kLongestEntry.
void check_entry_size(std::u32string_view text);

bool is_all_hanzi(std::u32string_view text);

/// The names that the schema and word lists use. The parsers throw Fault::kInput.
std::string_view name_of(Script script);
std::string_view name_of(Region region);
std::string_view name_of(Standing standing);
std::string_view name_of(Kind kind);
Script parse_script(std::string_view name);
Standing parse_standing(std::string_view name);

}  // namespace langdu::lexicon
