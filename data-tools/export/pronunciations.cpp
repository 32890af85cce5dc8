#include "data-tools/export/pronunciations.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/fields.h"

namespace langdu::cli {

void Pronunciations::add(const std::string& word, const std::string& tokens) {
  std::vector<Counted>& known = words_[word];
  auto found = std::ranges::find(known, tokens, &Counted::tokens);
  if (found == known.end()) found = known.insert(found, {tokens});
  ++found->count;
}

std::string Pronunciations::keep_known(const voices::Vocabulary& vocabulary) {
  constexpr std::size_t kMostNamed = 20;
  std::map<std::string, std::string> missing;  // With the first word that needs each.
  std::size_t removed = 0;
  for (auto& entry : words_) {
    removed += std::erase_if(entry.second, [&](const Counted& pronunciation) {
      bool lacks = false;
      for (const std::string_view token : split(pronunciation.tokens, ' ')) {
        if (!vocabulary.ids_of(token).empty()) continue;
        missing.emplace(token, entry.first);
        lacks = true;
      }
      return lacks;
    });
  }
  if (missing.empty()) return "";
  std::string named;
  std::size_t count = 0;
  for (const auto& [token, word] : missing) {
    if (++count <= kMostNamed)
      named += fmt::format("{} {} ({})", count > 1 ? "," : "", token, word);
  }
  return fmt::format("{} lacks {} of the tokens, in {} of the entries:{}{}", vocabulary.name(),
                     count, removed, named, count > kMostNamed ? " and more" : "");
}

std::string Pronunciations::text(char separator, std::size_t most) const {
  std::string lines;
  for (const auto& [word, pronunciations] : words_) {
    std::vector<Counted> ranked = pronunciations;
    std::ranges::stable_sort(ranked, std::greater(), &Counted::count);
    ranked.resize(std::min(ranked.size(), most));
    for (const Counted& each : ranked) lines += word + separator + each.tokens + '\n';
  }
  return lines;
}

}  // namespace langdu::cli
