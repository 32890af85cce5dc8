#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "models/output/phone_tree.h"

namespace langdu {

/// One field of a full-context label. The labels and their question file are both written from
/// these, so they cannot disagree. No two fields stand between the same pair of delimiters, which
/// is how a question finds its field.
struct LabelField {
  enum class Value : std::uint8_t {
    kPhone,
    kTone,
    kTag,
    kForward,   ///< The place of the `inner` unit in the `outer`, from 1.
    kBackward,  ///< The same from the end.
    kSize,      ///< How many `inner` units the `outer` has.
    kBreak,
    kMood,
  };

  std::string_view delimiter;  ///< Before it.
  std::string_view name;
  Value value;
  PhoneTree::Level outer;
  int offset = 0;  ///< Which `outer` unit it is about: 0 is the current one, -1 the one before.
  PhoneTree::Level inner = PhoneTree::kSyllable;
};

/// In the order of the label.
std::span<const LabelField> label_fields();

inline constexpr std::string_view kMissingValue = "xx";
inline constexpr std::string_view kShortPause = "pau";

}  // namespace langdu
