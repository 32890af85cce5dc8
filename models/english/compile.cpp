#include <map>

#include "models/english/arpabet.h"
#include "models/english/english.h"
#include "models/english/mandarin_latin.h"
#include "models/stage/compilation.h"

namespace langdu {
namespace {

/// Without its stress, a phone's byte is never that of epsilon.
std::optional<fst::Label> label_of_phone(std::string_view phone) {
  const std::optional<std::string> coded = encode_arpabet(phone);
  if (!coded) return std::nullopt;
  return static_cast<unsigned char>(with_stress(coded->front(), kNoStress));
}

}  // namespace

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

  std::string records(1, English::kEndOfRecord);
  std::vector<std::string_view> pronunciations;
  std::vector<std::uint32_t> slots(2 * words.size() + 1);
  for (const auto& [word, coded] : words) {
    std::size_t slot = English::home_of(word, slots.size());
    while (slots[slot] != 0) slot = (slot + 1) % slots.size();
    slots[slot] = static_cast<std::uint32_t>(records.size());
    records.append(word).append(1, '\0').append(coded).append(1, English::kEndOfRecord);
    pronunciations.emplace_back(coded);
  }
  compilation.image.add_text("english/records", records);
  compilation.image.add("english/slots", slots);
  compilation.image.add("english/stress", Stress::fit(pronunciations));
  LetterTransducer::compile(compilation, "english/sounds", "ARPAbet", label_of_phone);
  compile_mandarin_latin(compilation);
}

}  // namespace langdu
