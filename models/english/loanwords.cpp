#include "models/english/loanwords.h"

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "core/text/ascii.h"
#include "core/text/utf8.h"
#include "models/english/latin_words.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"

namespace langdu {
namespace {

constexpr std::string_view kLoanwordSpellings = "english/loanword-spellings";
constexpr std::string_view kLoanwords = "english/loanwords";
constexpr std::string_view kLoanwordSounds = "english/loanword-sounds";

}  // namespace

void compile_loanwords(const Compilation& compilation) {
  std::map<std::u16string, std::uint32_t> spellings;
  std::vector<Range> words;
  std::vector<Loanwords::Sound> sounds;
  for (const Row& row : compilation.files.rows("english/loanwords.tsv", 3)) {
    const std::string_view word = row.fields[0];
    if (word.empty() || !std::ranges::all_of(word, is_ascii_lower)) {
      throw Error(row.place, "expected a word in lower case, its hanzi and their pinyin");
    }
    const std::u32string codes = to_utf32(row.fields[1]);
    const std::vector<Pinyin> reading = reading_at(row.fields[2], codes.size(), row.place);
    spellings.emplace(std::u16string(word.begin(), word.end()), words.size());
    words.push_back(Range::of(sounds.size(), sounds.size() + codes.size()));
    for (std::size_t i = 0; i < codes.size(); ++i) sounds.push_back({codes[i], reading[i]});
  }
  compilation.image.add(kLoanwordSpellings,
                        DoubleArray::build({spellings.begin(), spellings.end()}));
  compilation.image.add(kLoanwords, words);
  compilation.image.add(kLoanwordSounds, sounds);
}

Loanwords::Loanwords(const Image& image)
    : spellings_(image.array<DoubleArray::Node>(kLoanwordSpellings)),
      words_(image.array<Range>(kLoanwords)),
      sounds_(image.array<Sound>(kLoanwordSounds)) {}

std::span<const Loanwords::Sound> Loanwords::find(std::string_view word) const {
  std::array<char16_t, AsciiWord::kLongest> key{};
  if (word.size() > key.size()) return {};
  std::size_t size = 0;
  for (const char letter : word) {
    if (letter != '-') key[size++] = static_cast<unsigned char>(to_ascii_lower(letter));
  }
  const std::uint32_t index = spellings_.find({key.data(), size});
  if (index == DoubleArray::kNoValue) return {};
  return sounds_.subspan(words_[index].begin, words_[index].size());
}

}  // namespace langdu
