#include "models/profiles/lexicon_pruning.h"

#include <unordered_map>
#include <unordered_set>

#include "models/profiles/keep_best.h"

namespace langdu {
namespace {

using lexicon::Entry;
using lexicon::Standing;
using Keys = std::unordered_set<Key>;

bool is_irregular(const Entry& entry, const Key& key, const HanziTable& hanzi) {
  if (entry.readings.empty()) return false;
  return !std::ranges::equal(entry.readings.front().syllables, key, {}, {},
                             [&](HanziId id) { return hanzi.readings(id).front(); });
}

struct Ranked {
  Key key;
  double worth;
};

Keys best_keys(std::vector<Ranked> ranked, std::size_t count) {
  std::ranges::sort(ranked, {}, &Ranked::key);
  keep_best(ranked, count, [](const Ranked& any) { return any.worth; });
  Keys keys;
  for (Ranked& any : ranked) keys.insert(std::move(any.key));
  return keys;
}

Keys likeliest_words(const Profile& profile, const Vocabulary& vocabulary,
                     const HanziTable& hanzi) {
  std::vector<Ranked> words;
  for (const auto& [key, word] : vocabulary) {
    if (key.size() == 1) continue;
    const std::size_t factor =
        is_irregular(*word.entry, key, hanzi) ? profile.irregular_reading_factor : 1;
    words.push_back({key, word.probability * static_cast<double>(factor)});
  }
  return best_keys(std::move(words), profile.words);
}

// An edited dictionary's readings come before those of the other sources, and then common ones.
Keys likeliest_phrases(const Profile& profile, const std::vector<Entry>& entries, const Keys& words,
                       const HanziTable& hanzi) {
  constexpr double kHeadwordCount = 50;
  std::vector<Ranked> phrases;
  for (const Entry& entry : entries) {
    if (entry.text.size() == 1 || entry.script == lexicon::Script::kTraditional) continue;
    const std::optional<Key> key = hanzi.key_of(entry.text);
    if (!key || words.contains(*key) || !is_irregular(entry, *key, hanzi)) continue;
    const double bonus = entry.standing == Standing::kHeadword ? kHeadwordCount : 0;
    phrases.push_back({*key, static_cast<double>(entry.count) + bonus});
  }
  return best_keys(std::move(phrases), profile.phrases);
}

void prune_entries(const Keys& words, const Keys& phrases, const HanziTable& hanzi,
                   std::vector<Entry>& entries) {
  std::vector<Entry> kept;
  for (Entry& entry : entries) {
    const Key key = hanzi.key_of(entry.text).value_or(Key());
    if (entry.text.size() > 1 && entry.standing < Standing::kCorrected && !words.contains(key)) {
      if (!phrases.contains(key)) continue;
      entry.standing = Standing::kPhrase;
    }
    kept.push_back(std::move(entry));
  }
  entries = std::move(kept);
}

std::unordered_set<char32_t> most_used_hanzi(const lexicon::Contents& contents, std::size_t count) {
  std::unordered_map<char32_t, std::uint64_t> uses;
  for (const Entry& entry : contents.entries) {
    for (const char32_t code : entry.text) uses[code] += entry.count + 1;
  }
  std::vector<char32_t> codes;
  codes.reserve(contents.hanzi.size());
  for (const lexicon::Hanzi& hanzi : contents.hanzi) codes.push_back(hanzi.code);
  keep_best(codes, count, [&](char32_t code) { return uses[code]; });
  return {codes.begin(), codes.end()};
}

void prune_hanzi(std::unordered_set<char32_t> kept, lexicon::Contents& contents) {
  for (const Entry& entry : contents.entries) {
    if (entry.text.size() == 1 && entry.standing < Standing::kCorrected) continue;
    kept.insert(entry.text.begin(), entry.text.end());
  }
  for (const lexicon::Hanzi& hanzi : contents.hanzi) {
    if (kept.contains(hanzi.code)) kept.insert(hanzi.simplified);
  }
  std::erase_if(contents.hanzi, [&](const auto& hanzi) { return !kept.contains(hanzi.code); });
}

// The lexicon has no counts for English. Common words are short, or begin many others, as "play"
// begins "played" and "playground".
void prune_english(std::vector<lexicon::EnglishWord>& words, std::size_t count) {
  constexpr std::size_t kShort = 3;
  keep_best(words, count, [&](const lexicon::EnglishWord& word) {
    const auto rest = std::span(words).subspan(static_cast<std::size_t>(&word - words.data()));
    const auto family =
        std::ranges::partition_point(
            rest, [&](const auto& other) { return other.text.starts_with(word.text); }) -
        rest.begin();
    if (word.text.size() <= kShort) return static_cast<double>(words.size());
    return static_cast<double>(family) + 1 / static_cast<double>(word.text.size());
  });
}

}  // namespace

void prune_lexicon(const Profile& profile, const Vocabulary& vocabulary, const HanziTable& hanzi,
                   lexicon::Contents& contents) {
  const Keys words = likeliest_words(profile, vocabulary, hanzi);
  const Keys phrases = likeliest_phrases(profile, contents.entries, words, hanzi);
  std::unordered_set<char32_t> common_hanzi = most_used_hanzi(contents, profile.hanzi);
  prune_entries(words, phrases, hanzi, contents.entries);
  prune_hanzi(std::move(common_hanzi), contents);
  prune_english(contents.english, profile.english_words);
}

}  // namespace langdu
