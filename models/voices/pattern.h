#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "core/error.h"

namespace langdu::voices {

/// A place in a pattern that is filled later. Its value is the byte that holds the place.
enum class Slot : char { kInitial = 1, kFinal, kTone, kRhotic, kStress, kMark };

/// Tokens separated by spaces, as a target spells them: "{initial} {final}{r}{tone}".
class Pattern {
 public:
  /// Stands for a space that is a token, or part of one.
  static constexpr char kSpace = '\x1F';

  struct Filling {
    Slot slot;
    std::string_view text;
  };

  Pattern() = default;
  /// Besides `slots`, it may use {space} and {none}. Throws at any other name in braces.
  Pattern(std::string_view written, std::initializer_list<Slot> slots, const Place& place);

  std::string_view text() const { return text_; }
  bool has(Slot slot) const { return text_.find(static_cast<char>(slot)) != std::string::npos; }

  /// Appends the pattern. Slots without a filling stay open.
  void fill(std::initializer_list<Filling> fillings, std::string& output) const;
  Pattern filled(std::initializer_list<Filling> fillings) const;

 private:
  std::string text_;
};

}  // namespace langdu::voices
