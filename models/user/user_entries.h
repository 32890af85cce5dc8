#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lexicon/entry.h"
#include "models/user/pronunciation.h"

namespace langdu {

struct UserEntry {
  std::u32string text;
  Pronunciation pronunciation = {};
  std::optional<Tag> tag = {};
  bool is_proper = false;  ///< A name, whose 一 and 不 keep their tones.
  bool is_regional = false;
};

/// The entries of a langdu lexicon in SQLite, of a table with the columns word, reading, tag,
/// count, region and kind, or of a user dictionary of jieba's. Of a word's readings the preferred
/// comes first; those of Taiwan are left out for the mainland. `encoding` is for a file whose own
/// cannot be detected. Throws at the first bad row, naming it.
std::vector<UserEntry> read_user_entries(const std::string& path, lexicon::Region region,
                                         const std::string& encoding);

}  // namespace langdu
