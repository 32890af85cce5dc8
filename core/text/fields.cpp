#include "core/text/fields.h"

#include <fmt/core.h>

#include <array>

namespace langdu {
namespace {

constexpr std::array<std::string_view, 5> kSpaces = {" ", "\t", "\r", "\u00A0", "\u3000"};

std::size_t leading_space(std::string_view text) {
  for (const std::string_view space : kSpaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::size_t trailing_space(std::string_view text) {
  for (const std::string_view space : kSpaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

template <class Number>
Number parse_number(std::string_view field, const Place& place, std::string_view expected) {
  if (const std::optional<Number> value = number_in<Number>(field)) return *value;
  throw Error(place, fmt::format("expected {}, found \"{}\"", expected, field));
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (const std::size_t size = leading_space(text)) text.remove_prefix(size);
  while (const std::size_t size = trailing_space(text)) text.remove_suffix(size);
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> fields;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    fields.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  fields.push_back(text);
  return fields;
}

std::vector<std::string_view> split_at_spaces(std::string_view text) {
  std::vector<std::string_view> fields;
  for (text = trim(text); !text.empty(); text = trim(text)) {
    std::size_t end = 1;
    while (end < text.size() && leading_space(text.substr(end)) == 0) ++end;
    fields.push_back(text.substr(0, end));
    text.remove_prefix(end);
  }
  return fields;
}

double parse_real(std::string_view field, const Place& place) {
  return parse_number<double>(field, place, "a number");
}

std::int64_t parse_integer(std::string_view field, const Place& place) {
  return parse_number<std::int64_t>(field, place, "a whole number");
}

}  // namespace langdu
