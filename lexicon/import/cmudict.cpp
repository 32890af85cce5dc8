#include "lexicon/import/cmudict.h"

#include "core/text/fields.h"
#include "lexicon/import/json_sources.h"

namespace langdu::lexicon {

void import_cmudict(const TextFile& file, Database& database) {
  Statement insert(database,
                   "INSERT OR IGNORE INTO english (word, source, variant, phones) "
                   "VALUES (lower(?), 'cmudict', ?, ?)");
  // A further pronunciation is keyed "read(2)", and a comment may follow the phones.
  const auto add = [&](std::string_view key, std::string_view phones, const Place& place) {
    std::int64_t variant = 1;
    if (const std::size_t open = key.rfind('('); key.ends_with(')') && open + 1 > 1) {
      variant = parse_integer(key.substr(open + 1, key.size() - open - 2), place);
      key = key.substr(0, open);
    }
    phones = trim(phones.substr(0, phones.find('#')));
    if (key.empty() || phones.empty()) throw Error(place, "expected a word and its phones");
    insert.with(key, variant, phones).step();
  };
  if (is_npm_module(file)) {
    for (const auto& [key, phones] : parse_json_dictionary(file)) add(key, phones, {file.name});
    return;
  }
  for (const Line& line : lines_of(file)) {
    const std::string_view text = trim(line.text);
    if (text.empty() || text.starts_with(";;;")) continue;
    const std::string_view key = text.substr(0, text.find_first_of(" \t"));
    add(key, text.substr(key.size()), line.place);
  }
}

}  // namespace langdu::lexicon
