#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/progress.h"

namespace langdu::lexicon {

/// Where the public sources lie. Any may be empty, and is then left out.
struct SourcePaths {
  std::string cedict;       ///< cedict_ts.u8, or all.js of the npm package.
  std::string jieba;        ///< dict.txt.
  std::string pinyin_pro;   ///< The folder that holds complete.json, or its package.
  std::string unihan;       ///< The folder that holds Unihan_*.txt, plain or as .bz2.
  std::string opencc;       ///< The folder that holds s2tw.json and the dictionaries.
  std::string cmudict;      ///< cmudict.dict, or index.js of the npm package.
  bool corrections = true;  ///< Whether to add our own corrections and the corpus's votes.
};

struct ImportReport {
  std::size_t claims = 0;
  /// Why each reading was left out that is not one Mandarin syllable a hanzi, with its place.
  std::vector<std::string> rejected;
  std::size_t edits_kept = 0;
};

/// Builds a lexicon and renames it to `path`. The same sources give the same bytes. If a lexicon
/// is there already, its owner's edits are carried over; any other file is refused.
ImportReport import_sources(const SourcePaths& paths, const std::string& path,
                            const Progress& progress = {});

}  // namespace langdu::lexicon
