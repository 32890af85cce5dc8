#pragma once

#include "core/image/image.h"
#include "tests/support/shell.h"

namespace langdu::test {

inline const Image& full_model() {
  static const Image image = Image::open(build_path("langdu.image"));
  return image;
}

}  // namespace langdu::test
