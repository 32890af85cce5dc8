#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/error.h"

namespace langdu {

/// Without the spaces, tabs, no-break spaces and ideographic spaces at either end.
std::string_view trim(std::string_view text);

/// Every field between separators, the empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The stretches between runs of the spaces that `trim` removes.
std::vector<std::string_view> split_at_spaces(std::string_view text);

/// The number that is the whole field, whatever the locale.
template <class Number>
std::optional<Number> number_in(std::string_view field) {
  Number value{};
  const char* const end = field.data() + field.size();
  const auto [stop, failure] = std::from_chars(field.data(), end, value);
  if (failure != std::errc() || stop != end) return std::nullopt;
  return value;
}

/// Where `number_in` finds none, these throw an error that names `place`.
double parse_real(std::string_view field, const Place& place);
std::int64_t parse_integer(std::string_view field, const Place& place);

}  // namespace langdu
