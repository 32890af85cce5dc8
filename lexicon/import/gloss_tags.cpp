#include "lexicon/import/gloss_tags.h"

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "lexicon/import/source_file.h"

namespace langdu::lexicon {
namespace {

bool names_a_person(Tag tag) { return tag == Tag::nr || tag == Tag::nrt || tag == Tag::nrfg; }

bool names_something(Tag tag) {
  return names_a_person(tag) || tag == Tag::ns || tag == Tag::nt || tag == Tag::nz;
}

// In lower case, with 9 for each digit and _ around each word, so that cues can match whole words.
std::string cue_form(std::string_view gloss) {
  std::string form = "^_";
  for (const char letter : gloss) {
    if (is_ascii_upper(letter)) {
      form += to_ascii_lower(letter);
    } else if (is_ascii_digit(letter)) {
      form += '9';
    } else if (std::string_view(" ,.:[]").find(letter) != std::string_view::npos) {
      if (form.back() != '_') form += '_';
    } else if (letter == '(' || letter == ')') {
      form += {'_', letter, '_'};
    } else {
      form += letter;
    }
  }
  return form + (form.back() == '_' ? "$" : "_$");
}

// The first meaning, without the labels in front of it: "to eat" of "(coll.) to eat; to dine".
std::string_view first_meaning(std::string_view gloss) {
  while (gloss.starts_with('(') && gloss.find(") ") != std::string_view::npos) {
    gloss.remove_prefix(gloss.find(") ") + 2);
  }
  return trim(gloss.substr(0, gloss.find_first_of(";(")));
}

}  // namespace

GlossTagger::GlossTagger(const Cedict& cedict) {
  const TextFile file = correction_file("gloss-cues.tsv");
  for (const Row& row : rows_of(file, 3)) {
    const std::optional<Tag> tag = parse_tag(row.fields[1]);
    if (!tag) throw Error(row.place, "expected a tag in the second column");
    for (const std::string_view cue : split_at_spaces(row.fields[2])) {
      (row.fields[0] == "proper" ? proper_cues_ : common_cues_).push_back({std::string(cue), *tag});
    }
  }
  for (const CedictEntry& entry : cedict.entries) {
    if (entry.is_family_name()) family_names_.insert(entry.simplified);
  }
}

std::optional<Tag> GlossTagger::first_cued(const std::vector<Cue>& cues, std::string_view gloss) {
  const std::string form = cue_form(gloss);
  std::optional<Tag> tag;
  std::size_t first = std::string::npos;
  for (const Cue& cue : cues) {
    if (const std::size_t at = form.find(cue.text); at < first) {
      first = at;
      tag = cue.tag;
    }
  }
  return tag;
}

Tag GlossTagger::common_tag(const CedictEntry& entry) const {
  for (const std::string& gloss : entry.glosses) {
    if (gloss.find("(idiom") != std::string::npos) return Tag::i;
    if (gloss.starts_with("(onom.)")) return Tag::o;
  }
  if (entry.glosses.empty()) return Tag::n;
  return first_cued(common_cues_, first_meaning(entry.glosses[0])).value_or(Tag::n);
}

// A family name and a given name of one or two hanzi, each with its capital: Zhou1 En1 lai2.
bool GlossTagger::has_shape_of_chinese_name(const CedictEntry& entry) const {
  const auto syllables = split_at_spaces(entry.pinyin);
  for (std::size_t family = 1; family <= 2 && family < syllables.size(); ++family) {
    if (syllables.size() <= family + 2 && is_ascii_upper(syllables[family][0]) &&
        family_names_.contains(entry.simplified.substr(0, family))) {
      return true;
    }
  }
  return false;
}

std::optional<Tag> GlossTagger::proper_tag(const CedictEntry& entry) const {
  if (entry.is_family_name()) return Tag::nr;
  if (entry.glosses.empty()) return std::nullopt;
  const std::optional<Tag> tag = first_cued(proper_cues_, entry.glosses[0]);
  if (tag != Tag::nr || has_shape_of_chinese_name(entry)) return tag;
  // 孔子 and 康熙 have no such shape, but their glosses say where they lived.
  const std::string_view gloss = entry.glosses[0];
  for (const std::string_view home : {"Chinese", "China", "ynasty", "Qing ", "Ming ", "Tang "}) {
    if (entry.simplified.size() <= 3 && gloss.find(home) != std::string_view::npos) return Tag::nr;
  }
  return Tag::nrt;
}

std::optional<Tag> GlossTagger::better_tag(std::span<const CedictEntry> homographs,
                                           Tag listed) const {
  const CedictEntry* common = nullptr;
  const CedictEntry* proper = nullptr;
  for (const CedictEntry& entry : homographs) {
    const CedictEntry*& fullest = entry.is_proper() ? proper : common;
    if (fullest == nullptr || entry.glosses.size() > fullest->glosses.size()) fullest = &entry;
  }
  const bool untagged = listed == Tag::x || listed == Tag::zg;
  const std::optional<Tag> name = proper != nullptr ? proper_tag(*proper) : std::nullopt;
  Tag tag = listed;
  if (common != nullptr) {
    const bool may_be_name = proper != nullptr && !names_a_person(listed) && name == listed;
    if (untagged || (names_something(listed) && !may_be_name)) tag = common_tag(*common);
  } else if (name) {
    if (names_a_person(*name) || (listed != Tag::t && listed != Tag::j)) tag = *name;
  } else if (untagged || listed == Tag::nrfg ||
             (listed == Tag::nr && !has_shape_of_chinese_name(*proper))) {
    tag = Tag::nz;
  }
  return tag == listed ? std::nullopt : std::optional(tag);
}

}  // namespace langdu::lexicon
