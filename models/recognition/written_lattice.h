#pragma once

#include <cstddef>
#include <functional>
#include <string_view>
#include <vector>

#include "models/recognition/machines.h"

namespace langdu::recognition {

/// A way to write units of sound, such as syllables in pinyin.
struct Spelling {
  /// In characters: "zhuangr1", with a combining mark to spare.
  static constexpr std::size_t kLongestUnit = 9;

  struct Unit {
    Label label;
    float cost = 0;
  };

  /// The units that `size` characters of a word, from `begin`, may stand for.
  std::function<std::vector<Unit>(std::u32string_view word, std::size_t begin, std::size_t size)>
      units_of;
  /// Ends the message "'x' is not …".
  std::string_view unit_name;
};

/// The acceptor of every way to read a text as units, none of which runs across a space, a hyphen
/// or an apostrophe. Throws Fault::kInput, naming a word that cannot be divided. Linear.
Lattice written_lattice(std::string_view text, const Spelling& spelling);

}  // namespace langdu::recognition
