#include "models/dictionary/vocabulary.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "core/text/fields.h"
#include "models/dictionary/frequencies.h"
#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {
namespace {

using lexicon::Entry;
using lexicon::Standing;

// dictionary/admission.tsv: which entries are words, and how far to trust their counts and tags.
class Admission {
 public:
  struct Rule {
    std::string standing;
    std::vector<Tag> tags;  // Empty for any.
    double shortest;
    double longest;
    double least_count;
    double count_factor;
    double added_count;
    std::optional<Tag> new_tag;
  };

  explicit Admission(const ModelFiles& files) {
    for (const Row& row : files.rows("dictionary/admission.tsv", 8)) {
      const auto number = [&](std::size_t index) { return count_at(row.fields[index], row.place); };
      Rule rule{std::string(row.fields[0]),
                {},
                number(2),
                number(3),
                number(4),
                number(5),
                number(6),
                {}};
      for (const std::string_view name : split_at_spaces(row.fields[1])) {
        if (name != "*") rule.tags.push_back(tag_at(name, row.place));
      }
      if (row.fields[7] != "*") rule.new_tag = tag_at(row.fields[7], row.place);
      rules_.push_back(std::move(rule));
    }
  }

  const Rule* rule_for(const Entry& entry, std::string_view standing) const {
    const auto length = static_cast<double>(entry.text.size());
    for (const Rule& rule : rules_) {
      if (rule.standing == standing && length >= rule.shortest && length <= rule.longest &&
          static_cast<double>(entry.count) >= rule.least_count &&
          (rule.tags.empty() || std::ranges::find(rule.tags, entry.tag) != rule.tags.end())) {
        return &rule;
      }
    }
    return nullptr;
  }

 private:
  std::vector<Rule> rules_;
};

// Names an entry's standing as admission.tsv does.
class Standings {
 public:
  explicit Standings(const Compilation& compilation)
      : entries_(compilation.lexicon().entries),
        least_count_(weight(compilation.files, "least_compound_part_count")),
        least_ratio_(weight(compilation.files, "least_compound_part_ratio")) {}

  std::string_view of(const Entry& entry) const {
    constexpr std::array kNames = {"phrase", "counted", "headword", "corrected", "edited"};
    const double least = std::max(least_count_, least_ratio_ * static_cast<double>(entry.count));
    if (entry.standing == Standing::kHeadword && is_compound(entry.simplified, least))
      return "compound";
    return kNames.at(static_cast<std::size_t>(entry.standing));
  }

 private:
  // The halves of an idiom are rare by themselves, and those of a free compound are not.
  bool is_compound(std::u32string_view text, double least_count) const {
    constexpr std::size_t kLongest = 16;
    for (std::size_t cut = 2; cut + 2 <= text.size() && text.size() <= kLongest; ++cut) {
      const std::u32string_view rest = text.substr(cut);
      if (is_common(text.substr(0, cut), least_count) &&
          (is_common(rest, least_count) || is_compound(rest, least_count))) {
        return true;
      }
    }
    return false;
  }

  bool is_common(std::u32string_view text, double least_count) const {
    const auto found = std::ranges::partition_point(
        entries_, [&](const Entry& entry) { return entry.text < text; });
    return found != entries_.end() && found->text == text &&
           found->standing >= Standing::kHeadword &&
           static_cast<double>(found->count) >= least_count;
  }

  const std::vector<Entry>& entries_;
  double least_count_;
  double least_ratio_;
};

std::unordered_set<Key> read_phrases(const ModelFiles& files, const HanziTable& hanzi) {
  std::unordered_set<Key> phrases;
  for (const Row& row : files.rows("dictionary/phrases.tsv", 1)) {
    std::vector<Key> strings(1);
    for (const std::string_view field : row.fields) {
      const std::vector<Key> beginnings = std::exchange(strings, {});
      for (const std::string_view item : split_at_spaces(field)) {
        const std::optional<Key> key = hanzi.key_of(item);
        if (!key) continue;
        for (const Key& beginning : beginnings) strings.push_back(beginning + *key);
      }
    }
    phrases.insert(strings.begin(), strings.end());
  }
  return phrases;
}

// The owner's edit speaks for a word in both scripts. Otherwise the Simplified spelling does.
auto authority(const Entry& entry) {
  return std::tuple(entry.standing == Standing::kEdited,
                    entry.script != lexicon::Script::kTraditional, entry.standing, entry.count);
}

}  // namespace

Vocabulary choose_vocabulary(const Compilation& compilation, const HanziTable& hanzi) {
  const Admission admission(compilation.files);
  const Standings standings(compilation);
  const Frequencies frequencies(compilation, hanzi);
  const std::unordered_set<Key> phrases = read_phrases(compilation.files, hanzi);
  Vocabulary vocabulary;
  for (const Entry& entry : compilation.lexicon().entries) {
    const Admission::Rule* const rule = admission.rule_for(entry, standings.of(entry));
    const std::optional<Key> key = rule != nullptr ? hanzi.key_of(entry.text) : std::nullopt;
    if (!key || (entry.standing != Standing::kEdited && phrases.contains(*key))) continue;
    // A Traditional hanzi has a meaning of its own (幹, 髮), which is not that of its key (干, 发).
    if (key->size() == 1 && hanzi.code(key->front()) != entry.text.front()) continue;
    Headword& word = vocabulary[*key];
    if (word.entry != nullptr && authority(*word.entry) >= authority(entry)) continue;
    const double count = static_cast<double>(entry.count) * rule->count_factor + rule->added_count;
    word = {&entry, frequencies.probability(*key, count), rule->new_tag.value_or(entry.tag)};
  }
  const double unlisted_count = weight(compilation.files, "unlisted_hanzi_count");
  for (HanziId id = 1; id < hanzi.end(); ++id) {
    const Key key(1, hanzi.find(hanzi.code(id)).plain);
    vocabulary.try_emplace(key, Headword{nullptr, frequencies.probability(key, unlisted_count)});
  }
  return vocabulary;
}

}  // namespace langdu
