#pragma once

#include <cstdint>

#include "models/utterance/utterance.h"

namespace langdu {

/// The character that a variant is read as: ASCII for a full-width or mathematical form, the hanzi
/// for a radical or a compatibility ideograph. What means more than its plain form stays (², ①, ℃).
char32_t plain_form(char32_t code);

/// What a character in its plain form is, if it is no hanzi that the model can read.
Kind kind_of(char32_t code);

/// Of a character in its plain form.
Role role_of(char32_t code, Kind kind);

/// A Latin letter without its accents, and "'" for an apostrophe; "-" for any other but ASCII.
char ascii_form(char32_t code);

enum class Visibility : std::uint8_t {
  kVisible,
  kAttached,   ///< Part of the character before: an accent, a variation selector.
  kInvisible,  ///< A zero-width space, a soft hyphen, a mark of direction.
};
Visibility visibility_of(char32_t code);

bool is_emoji(char32_t code);

}  // namespace langdu
