#include <map>

#include "models/english/arpabet.h"
#include "models/english/english.h"
#include "models/stage/compilation.h"

namespace langdu {

void compile_english(const Compilation& compilation) {
  std::map<std::string, std::string> words;
  const auto add = [&](std::string_view word, std::string_view phones, const Place& place) {
    const std::optional<std::string> coded = encode_arpabet(phones);
    if (!coded) throw Error(place, "the phones of " + std::string(word) + " are not ARPAbet");
    words.emplace(word, *coded);
  };
  for (const Row& row : compilation.files.rows("english/words.tsv", 2)) {
    add(row.fields[0], row.fields[1], row.place);
  }
  for (const lexicon::EnglishWord& word : compilation.lexicon().english) {
    add(word.text, word.phones, {"the lexicon's table english"});
  }

  std::string records;
  std::vector<std::uint32_t> offsets = {0};
  for (const auto& [word, coded] : words) {
    records.append(word).append(1, English::kEndOfWord).append(coded);
    offsets.push_back(static_cast<std::uint32_t>(records.size()));
  }
  compilation.image.add_text("english/records", records);
  compilation.image.add("english/offsets", offsets);
}

}  // namespace langdu
