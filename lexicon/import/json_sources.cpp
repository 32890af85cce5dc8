#include "lexicon/import/json_sources.h"

#include <nlohmann/json.hpp>

#include "core/text/utf8.h"

namespace langdu::lexicon {
namespace {

using Json = nlohmann::json;

template <class Convert>
auto convert_json(const TextFile& file, Convert convert) {
  std::string_view text = file.text;
  if (is_npm_module(file)) {
    text.remove_prefix(std::min(text.find('{', text.find("export ")), text.size()));
    text = text.substr(0, text.rfind('}') + 1);
  }
  try {
    return convert(Json::parse(text));
  } catch (const Json::exception& error) {
    throw Error(Place{file.name}, std::string("not the JSON that was expected: ") + error.what());
  }
}

}  // namespace

bool is_npm_module(const TextFile& file) {
  return file.text.starts_with("export ") || file.text.starts_with("/*");
}

std::vector<CedictEntry> parse_cedict_module(const TextFile& file) {
  return convert_json(file, [](const Json& json) {
    std::vector<CedictEntry> entries;
    for (const Json& row : json.at("all")) {
      CedictEntry& entry = entries.emplace_back();
      entry.traditional = to_utf32(row.at(0).get<std::string>());
      entry.simplified = to_utf32(row.at(1).get<std::string>());
      entry.pinyin = row.at(2).get<std::string>();
      // A lone gloss is a string, and iterating over that gives it once.
      for (const Json& gloss : row.at(3)) entry.glosses.push_back(gloss.get<std::string>());
    }
    return entries;
  });
}

std::map<std::string, std::string> parse_json_dictionary(const TextFile& file) {
  return convert_json(file, [](const Json& json) {
    std::map<std::string, std::string> dictionary;
    for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
      const Json& first = value.is_array() ? value.at(0) : value;
      dictionary.emplace_hint(dictionary.end(), key, first.get<std::string>());
    }
    return dictionary;
  });
}

}  // namespace langdu::lexicon
