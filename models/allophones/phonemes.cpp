#include "models/allophones/phonemes.h"

#include <fmt/core.h>

#include "core/text/fields.h"

namespace langdu {
namespace {

constexpr std::string_view kNothing = "-";

std::vector<std::string> phonemes_in(std::string_view field) {
  if (field == kNothing) return {};
  const std::vector<std::string_view> names = split_at_spaces(field);
  return {names.begin(), names.end()};
}

}  // namespace

Phonemes::Phonemes(const ModelFiles& files) {
  const TextFile& file = files.file("allophones/phonemes.tsv");
  file_name_ = file.name;
  for (const Row& row : rows_of(file, 3)) {
    const std::string part(row.fields[1]);
    if (row.fields[0] == "initial") {
      initials_[part] = phonemes_in(row.fields[2]);
      weak_initials_[part] = phonemes_in(row.fields.back());
    } else if (row.fields[0] == "rhyme") {
      rhymes_[part] = phonemes_in(row.fields[2]);
    } else {
      throw Error(row.place, fmt::format("expected initial or rhyme, found {}", row.fields[0]));
    }
  }
}

std::vector<std::string> Phonemes::of(Pinyin syllable, bool rhotic) const {
  std::vector<std::string> phonemes =
      look_up(syllable.tone() == kNeutralTone ? weak_initials_ : initials_,
              syllable.initial().empty() ? kNothing : syllable.initial());
  const std::vector<std::string>& rhyme = look_up(rhymes_, syllable.rhyme());
  phonemes.insert(phonemes.end(), rhyme.begin(), rhyme.end());
  if (rhotic) phonemes.emplace_back(kErhua);
  phonemes.push_back(std::to_string(syllable.tone()));
  return phonemes;
}

const std::vector<std::string>& Phonemes::look_up(const Table& table, std::string_view part) const {
  const auto found = table.find(part);
  if (found == table.end()) throw Error({file_name_}, fmt::format("there is no row for {}", part));
  return found->second;
}

trees::Forest allophone_forest(const ModelFiles& files, std::string_view name) {
  const rules::Resolver beside = [&](std::string_view other, std::string_view /*importer*/) {
    return files.file("allophones/" + std::string(other));
  };
  return trees::Forest(beside(name, ""), beside);
}

}  // namespace langdu
