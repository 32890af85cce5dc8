#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "core/error.h"

namespace langdu::eval {

enum class Edit : std::uint8_t { kKeep, kReplace, kDelete, kInsert };

struct AlignmentStep {
  Edit edit = Edit::kKeep;
  std::size_t expected = 0;  ///< For kInsert, the symbol that it precedes.
  std::size_t found = 0;     ///< For kDelete, likewise.
};

/// A cheapest way to edit `expected` into `found` at unit costs (Levenshtein). Time and memory are
/// the product of the lengths; past 2^28 it throws an error that names `place`.
std::vector<AlignmentStep> align(std::u32string_view expected, std::u32string_view found,
                                 const Place& place);

/// Throws unless the texts are equal, naming both places and the first character that differs.
void require_same_text(std::u32string_view expected, const Place& expected_place,
                       std::u32string_view found, const Place& found_place);

/// Throws unless an output has as many sentences as its reference.
void require_same_count(std::size_t expected, std::string_view reference, std::size_t found,
                        std::string_view output);

}  // namespace langdu::eval
