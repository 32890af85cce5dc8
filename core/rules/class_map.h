#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/expression.h"

namespace langdu::rules {

/// A class of symbols that no expression of a rule file tells apart; machines are labelled with
/// these. A symbol that some rule writes has a class to itself.
using ClassId = std::uint16_t;

inline constexpr ClassId kEmptyClass = 0;  ///< ε
inline constexpr ClassId kEdgeClass = 1;   ///< `^` and `$`, which only contexts see.
inline constexpr ClassId kOtherClass = 2;  ///< Every symbol that the file does not mention.

class Alphabet;

/// The class of each symbol, read from an image that must outlive it. Safe to share between
/// threads.
class ClassMap {
 public:
  static void write(const Alphabet& alphabet, std::string_view name, ImageWriter& writer);
  ClassMap(const Image& image, std::string_view name);

  /// Takes constant time. Precondition: `character` is at most U+10FFFF.
  ClassId of(char32_t character) const {
    return classes_[pages_[character / kPageSize] * kPageSize + character % kPageSize];
  }

  /// The class of a named symbol such as "<word>". It searches, so keep the answer.
  ClassId of(std::string_view name) const;

  /// The file's named symbols, from kFirstNamedSymbol on.
  std::vector<std::string_view> names() const;

  /// The symbol that a class of one holds.
  Symbol symbol(ClassId id) const { return members_[id]; }

  /// One more than the greatest class.
  std::size_t size() const { return members_.size(); }

 private:
  static constexpr std::size_t kPageSize = 256;

  std::span<const std::uint16_t> pages_;
  std::span<const ClassId> classes_;
  std::span<const Symbol> members_;
  std::span<const ClassId> named_classes_;
  std::string_view names_;
};

}  // namespace langdu::rules
