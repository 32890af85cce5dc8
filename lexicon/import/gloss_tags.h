#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "lexicon/import/cedict.h"

namespace langdu::lexicon {

/// Guesses parts of speech from CC-CEDICT's capitals and English glosses, by the cues of
/// corrections/gloss-cues.tsv.
class GlossTagger {
 public:
  explicit GlossTagger(const Cedict& cedict);

  /// A tag for the entries of one spelling, unless the frequency list's tag `listed` may stand.
  /// That list calls thousands of ordinary words and places personal names.
  std::optional<Tag> better_tag(std::span<const CedictEntry> homographs, Tag listed) const;

 private:
  struct Cue {
    std::string text;
    Tag tag = Tag::x;
  };

  static std::optional<Tag> first_cued(const std::vector<Cue>& cues, std::string_view gloss);
  Tag common_tag(const CedictEntry& entry) const;
  std::optional<Tag> proper_tag(const CedictEntry& entry) const;
  bool has_shape_of_chinese_name(const CedictEntry& entry) const;

  std::vector<Cue> common_cues_;
  std::vector<Cue> proper_cues_;
  std::set<std::u32string> family_names_;
};

}  // namespace langdu::lexicon
