#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "core/text/text_file.h"

namespace langdu::voices {

/// As much of a JSON value as a vocabulary needs. The parser's own tree allocates while it is
/// freed, so it would end a process that has run out of memory.
struct JsonValue {
  enum class Kind : std::uint8_t { kObject, kArray, kString, kOther };

  bool is_structured() const { return kind == Kind::kObject || kind == Kind::kArray; }

  Kind kind = Kind::kOther;
  std::string key;                    ///< In the object that holds it.
  std::string text;                   ///< Of a string.
  std::optional<std::int64_t> count;  ///< Of a whole number that is not negative.
  std::vector<const JsonValue*> members;
};

/// All the values of a file, the outermost first. Throws at bad JSON, naming the line.
std::deque<JsonValue> parse_json(const TextFile& file);

}  // namespace langdu::voices
