#pragma once

#include <cstdint>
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

/// These take the whole field, whatever the locale, or throw an error that names `place`.
double parse_real(std::string_view field, const Place& place);
std::int64_t parse_integer(std::string_view field, const Place& place);

}  // namespace langdu
