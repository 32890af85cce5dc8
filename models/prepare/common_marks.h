#pragma once

#include <array>

#include "core/text/utf8.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// What plain_form.h says of ASCII, its full-width forms and the usual punctuation, asked once.
class CommonMarks {
 public:
  struct Mark {
    char32_t written = kInvalidUtf8;
    char32_t code = 0;
    Kind kind = Kind::kUnknown;
    Role role = Role::kComma;
  };

  static const CommonMarks& all();

  /// Null for any other character.
  const Mark* find(char32_t written) const {
    const Mark& mark = marks_[written % marks_.size()];
    return mark.written == written ? &mark : nullptr;
  }

 private:
  CommonMarks();

  std::array<Mark, 499> marks_;  // With this size, no two of them share a place.
};

}  // namespace langdu
