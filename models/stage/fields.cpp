#include "models/stage/fields.h"

#include <fmt/core.h>

#include <cmath>

#include "core/text/fields.h"

namespace langdu {

Tag tag_at(std::string_view name, const Place& place) {
  if (const std::optional<Tag> tag = parse_tag(name)) return *tag;
  throw Error(place, fmt::format("\"{}\" is not a tag", name));
}

std::vector<Pinyin> reading_at(std::string_view text, std::size_t length, const Place& place) {
  std::vector<Pinyin> reading;
  try {
    reading = parse_reading(text);
  } catch (const Error& error) {
    throw Error(place, error.what());
  }
  if (reading.size() != length) {
    throw Error(place, fmt::format("expected {} syllables, found {}", length, reading.size()));
  }
  return reading;
}

double count_at(std::string_view text, const Place& place) {
  const double count = parse_real(text, place);
  if (!std::isfinite(count) || count < 0) {
    throw Error(place, fmt::format("expected a count, found {}", text));
  }
  return count;
}

}  // namespace langdu
