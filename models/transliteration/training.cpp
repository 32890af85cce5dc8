#include "models/transliteration/training.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

namespace langdu {

void LetterCounts::add(KeyView name) {
  HanziId previous = kNoHanzi;
  for (const HanziId letter : name) {
    ++pairs_[{previous, letter}];
    ++letters_[letter];
    previous = letter;
  }
  ++pairs_[{previous, kNoHanzi}];
  total_ += name.size();
}

bool LetterCounts::looks_foreign(KeyView name) const {
  constexpr std::size_t kOneIn = 1000;
  return std::ranges::all_of(name, [&](HanziId letter) {
    const auto found = letters_.find(letter);
    return found != letters_.end() && found->second * kOneIn > total_;
  });
}

std::string LetterCounts::text(const HanziTable& hanzi) const {
  const auto name_of = [&](HanziId letter, const char* edge) {
    return letter == kNoHanzi ? edge : hanzi.text_of({&letter, 1});
  };
  std::vector<std::string> rows;
  rows.reserve(pairs_.size());
  for (const auto& [pair, count] : pairs_) {
    rows.push_back(
        fmt::format("{}\t{}\t{}\n", name_of(pair.first, "^"), name_of(pair.second, "$"), count));
  }
  std::ranges::sort(rows);
  std::string text = "# Trained. A hanzi of foreign names, the next, and their count.\n";
  for (const std::string& row : rows) text += row;
  return text;
}

}  // namespace langdu
