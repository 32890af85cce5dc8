#include "models/voices/vocabulary.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "models/output/json_library.h"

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

// Not the ordered kind, whose objects take quadratic time.
nlohmann::json parsed(const TextFile& file) {
  try {
    return nlohmann::json::parse(file.text);
  } catch (const nlohmann::json::parse_error& error) {
    const std::string_view before = std::string_view(file.text).substr(0, error.byte - 1);
    const auto line = static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1;
    throw Error({file.name, line}, "this is not valid JSON");
  } catch (const nlohmann::json::out_of_range&) {
    throw Error({file.name}, "a number is too large");
  }
}

// Empty unless the value is an id or a list of ids.
std::vector<TokenId> ids_in(const nlohmann::json& value) {
  if (value.is_object()) return {};
  std::vector<TokenId> ids;
  for (const nlohmann::json& id : value) {  // A scalar is a range of itself.
    if (!id.is_number_unsigned() || id.get<TokenId>() < 0) return {};
    ids.push_back(id.get<TokenId>());
  }
  return ids;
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
  const nlohmann::json whole = parsed(file);
  const nlohmann::json* tokens = &whole;
  for (const char* const key : {"symbols", "vocab", "phoneme_id_map"}) {
    if (whole.contains(key) && whole[key].is_structured()) tokens = &whole[key];
  }
  TokenId index = 0;
  for (const auto& item : tokens->items()) {
    if (tokens->is_array()) {
      if (!item.value().is_string()) {
        throw Error({name_}, fmt::format("symbol {} of the list is not a string", index));
      }
      ids_[item.value().get<std::string>()] = {index++};
    } else if ((ids_[item.key()] = ids_in(item.value())).empty()) {
      throw Error({name_}, fmt::format("\"{}\" has no id; expected a map from tokens to ids, bare "
                                       "or under \"phoneme_id_map\" or \"vocab\"",
                                       item.key()));
    }
  }
}

}  // namespace langdu::voices
