#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string_view>

#include "core/error.h"

namespace langdu::capi {

/// Fills as much of the caller's struct as both sides know, and zeroes what only the caller knows.
/// `first_size` is the struct's size when it was released: no caller knows less.
template <class Record>
void hand_over(Record filled, std::size_t first_size, Record& wanted) {
  filled.size = wanted.size;
  if (filled.size < first_size) {
    throw Error(Fault::kArgument, fmt::format("set the struct's size; it is {}", filled.size));
  }
  std::memset(&wanted, 0, filled.size);
  std::memcpy(&wanted, &filled, std::min(filled.size, sizeof filled));
}

inline void check_index(std::size_t index, std::size_t count, std::string_view what) {
  if (index >= count) {
    throw Error(Fault::kArgument, fmt::format("there is no {} {} among {}", what, index, count));
  }
}

}  // namespace langdu::capi
