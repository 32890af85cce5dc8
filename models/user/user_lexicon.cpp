#include "models/user/user_lexicon.h"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "models/prepare/plain_form.h"

namespace langdu {
namespace {

// Keys hold no zero, so a key sorts before those that it begins.
constexpr char32_t kEndOfKey = 0;

// What the preferred entry leaves open, another for the same word may say.
void complete(UserEntry& preferred, UserEntry& other) {
  if (preferred.pronunciation.empty()) preferred.pronunciation = std::move(other.pronunciation);
  if (!preferred.tag) preferred.tag = other.tag;
  preferred.is_proper = preferred.is_proper || other.is_proper;
}

// Whether a cut before this character would fall inside a number or an English word.
bool splits_run(const std::vector<Character>& characters, std::size_t index) {
  const auto kind_at = [&](std::size_t at) {
    return at < characters.size() ? characters[at].kind : Kind::kSpace;
  };
  const auto is_point = [&](std::size_t at) {
    return kind_at(at - 1) == Kind::kDigit && kind_at(at + 1) == Kind::kDigit &&
           characters[at].code == U'.';
  };
  const Kind kind = kind_at(index);
  if (kind == kind_at(index - 1) && (kind == Kind::kLetter || kind == Kind::kDigit)) return true;
  return is_point(index) || (index > 0 && is_point(index - 1));
}

}  // namespace

UserLexicon::UserLexicon(const HanziTable& hanzi, const Settings& settings) : hanzi_(hanzi) {
  std::vector<UserEntry> all;  // The preferred first.
  for (auto path = settings.user_lexicons.rbegin(); path != settings.user_lexicons.rend(); ++path) {
    std::vector<UserEntry> file = read_user_entries(*path, settings.region, settings.encoding);
    std::stable_partition(file.begin(), file.end(),
                          [](const auto& each) { return each.is_regional; });
    all.insert(all.end(), std::make_move_iterator(file.begin()),
               std::make_move_iterator(file.end()));
  }
  for (UserEntry& entry : all) entry.text = key_of(entry.text);
  std::vector<std::size_t> order(all.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return all[a].text < all[b].text; });
  entries_.reserve(all.size());
  for (const std::size_t index : order) {
    if (!entries_.empty() && entries_.back().text == all[index].text) {
      complete(entries_.back(), all[index]);
    } else if (!all[index].text.empty()) {
      entries_.push_back(std::move(all[index]));
    }
  }
  index_keys();
}

void UserLexicon::index_keys() {
  for (std::uint32_t index = 0; index < entries_.size(); ++index) {
    const std::u32string& key = entries_[index].text;
    by_first_.try_emplace(key.front(), Range{index, index}).first->second.end = index + 1;
    key_starts_.push_back(static_cast<std::uint32_t>(keys_.size()));
    keys_.append(key).push_back(kEndOfKey);
  }
}

Range UserLexicon::starting_with(char32_t first) const {
  const auto found = by_first_.find(first);
  return found == by_first_.end() ? Range{} : found->second;
}

// A single hanzi keeps its script, since 髮 and 發 are not read alike.
std::u32string UserLexicon::key_of(std::u32string_view text) const {
  std::u32string key;
  for (const char32_t written : text) {
    if (written != kEndOfKey && visibility_of(written) == Visibility::kVisible)
      key += plain_form(written);
  }
  if (key.size() == 1) return key;
  for (char32_t& code : key) code = key_of(code, hanzi_.find(code).plain);
  return key;
}

const UserEntry* UserLexicon::find_single(char32_t hanzi) const {
  const Range range = starting_with(hanzi);
  return !range.empty() && entries_[range.begin].text.size() == 1 ? &entries_[range.begin]
                                                                  : nullptr;
}

void UserLexicon::match(const Utterance& utterance, std::vector<Choice>& choices) const {
  choices.assign(utterance.characters.size() + 1, {});
  for (std::size_t begin = utterance.characters.size(); begin-- > 0;) {
    choices[begin] = best_at(utterance, begin, choices);
  }
}

UserLexicon::Choice UserLexicon::best_at(const Utterance& utterance, std::size_t begin,
                                         const std::vector<Choice>& choices) const {
  const std::vector<Character>& characters = utterance.characters;
  Choice best{nullptr, choices[begin + 1].covered, choices[begin + 1].words};
  if (splits_run(characters, begin)) return best;
  const Range range = starting_with(key_of(characters[begin].code, characters[begin].plain));
  const std::uint32_t* first = key_starts_.data() + range.begin;
  const std::uint32_t* last = key_starts_.data() + range.end;
  for (std::size_t end = begin; end < characters.size() && characters[end].claim == kUnclaimed;) {
    const std::size_t depth = end - begin;
    const Character& next = characters[end++];
    const char32_t key = key_of(next.code, next.plain);
    if (depth > 0) {
      first =
          std::partition_point(first, last, [&](auto start) { return keys_[start + depth] < key; });
      last = std::partition_point(first, last,
                                  [&](auto start) { return keys_[start + depth] == key; });
    }
    if (first == last || key == kEndOfKey) break;
    if (keys_[*first + depth + 1] != kEndOfKey || splits_run(characters, end)) continue;
    const UserEntry* const entry = &entries_[static_cast<std::size_t>(first - key_starts_.data())];
    if (depth == 0 && next.kind == Kind::kHanzi && entry->pronunciation.alias.empty()) continue;
    const Choice choice{entry, choices[end].covered + static_cast<std::uint32_t>(depth + 1),
                        choices[end].words + 1};
    if (choice.covered > best.covered ||
        (choice.covered == best.covered && choice.words <= best.words)) {
      best = choice;
    }
  }
  return best;
}

}  // namespace langdu
