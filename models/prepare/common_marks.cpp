#include "models/prepare/common_marks.h"

#include <string_view>

#include "models/prepare/plain_form.h"

namespace langdu {

CommonMarks::CommonMarks() {
  for (const std::u32string_view range : {U" ~", U"！～", U"、〄", U"〈】", U"‘”", U"——", U"··"}) {
    for (char32_t written = range[0]; written <= range[1]; ++written) {
      const char32_t code = plain_form(written);
      const Kind kind = kind_of(code);
      marks_[written % marks_.size()] = {written, code, kind, role_of(code, kind)};
    }
  }
}

const CommonMarks& CommonMarks::all() {
  static const CommonMarks kMarks;
  return kMarks;
}

}  // namespace langdu
