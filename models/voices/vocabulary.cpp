#include "models/voices/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "models/voices/json_values.h"

namespace langdu::voices {
namespace {

struct Numbered {
  std::string_view token;
  std::string_view id;
};

// "a 5". With nothing but spaces before its id, the token is the space.
std::optional<Numbered> numbered(std::string_view line) {
  line = line.substr(0, line.find_last_not_of(" \t") + 1);
  const std::size_t gap = line.find_last_of(" \t");
  if (gap == std::string_view::npos) return std::nullopt;
  const std::string_view id = line.substr(gap + 1);
  if (!std::ranges::all_of(id, is_ascii_digit)) return std::nullopt;
  const std::size_t last = line.find_last_not_of(" \t", gap);
  return Numbered{last == std::string_view::npos ? " " : line.substr(0, last + 1), id};
}

// A list of symbols may begin with a bracket too, as in "[PAD]".
bool is_json(const TextFile& file) {
  constexpr std::string_view kBlank = " \t\n";
  const std::string& text = file.text;
  const std::size_t first = text.find_first_not_of(kBlank);
  if (first == std::string::npos || (text[first] != '{' && text[first] != '[')) return false;
  const std::size_t second = text.find_first_not_of(kBlank, first + 1);
  return file.name.ends_with(".json") || (second != std::string::npos && text[second] == '"');
}

// Empty unless the value is an id or a list of ids.
std::vector<TokenId> ids_in(const JsonValue& value) {
  if (value.count) return {*value.count};
  if (value.kind != JsonValue::Kind::kArray) return {};
  std::vector<TokenId> ids;
  for (const JsonValue* const id : value.members) {
    if (!id->count) return {};
    ids.push_back(*id->count);
  }
  return ids;
}

const JsonValue& tokens_in(const JsonValue& whole) {
  const JsonValue* tokens = &whole;
  for (const std::string_view key : {"symbols", "vocab", "phoneme_id_map"}) {
    for (const JsonValue* const member : whole.members) {
      if (member->key == key && member->is_structured()) tokens = member;
    }
  }
  return *tokens;
}

}  // namespace

Vocabulary::Vocabulary(const TextFile& file) : name_(file.name) {
  is_json(file) ? read_json(file) : read_lines(file);
  if (ids_.empty()) throw Error({name_}, "the vocabulary has no tokens");
}

std::span<const TokenId> Vocabulary::ids_of(std::string_view token) const {
  const auto found = ids_.find(token);
  return found != ids_.end() ? found->second : std::span<const TokenId>();
}

void Vocabulary::read_lines(const TextFile& file) {
  const std::vector<Line> lines = lines_of(file);
  const bool has_ids =
      std::ranges::any_of(lines, [](const Line& line) { return numbered(line.text).has_value(); });
  for (const Line& line : lines) {
    const std::string_view bare = trim(line.text);
    if (has_ids && !bare.empty()) {
      const std::optional<Numbered> pair = numbered(line.text);
      if (!pair) throw Error(line.place, "expected a token, a space and its id, as on other lines");
      ids_[std::string(pair->token)] = {parse_integer(pair->id, line.place)};
    } else if (!has_ids && !line.text.empty()) {
      ids_[std::string(bare.empty() ? line.text : bare)] = {static_cast<TokenId>(line.place.line) -
                                                            1};
    }
  }
}

void Vocabulary::read_json(const TextFile& file) {
  const std::deque<JsonValue> values = parse_json(file);
  const JsonValue& tokens = tokens_in(values.front());
  TokenId index = 0;
  for (const JsonValue* const item : tokens.members) {
    if (tokens.kind == JsonValue::Kind::kArray) {
      if (item->kind != JsonValue::Kind::kString) {
        throw Error({name_}, fmt::format("symbol {} of the list is not a string", index));
      }
      ids_[item->text] = {index++};
    } else if ((ids_[item->key] = ids_in(*item)).empty()) {
      throw Error({name_}, fmt::format("\"{}\" has no id; expected a map from tokens to ids, bare "
                                       "or under \"phoneme_id_map\" or \"vocab\"",
                                       item->key));
    }
  }
}

}  // namespace langdu::voices
