#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "lexicon/syllable.h"

namespace langdu::corpora {

struct PolyphoneExample {
  std::u32string text;       ///< Without the marks.
  std::size_t position = 0;  ///< Of the polyphone in the text.
  Pinyin reading;
  std::size_t line = 0;
};

struct PolyphoneCorpus {
  std::string name;
  std::vector<PolyphoneExample> examples;
};

/// The format of CPP (Park and Lee 2020): each line of NAME.sent has one hanzi between two ▁, and
/// the same line of NAME.lb has its reading. A file whose name does not end in .sent holds both,
/// with a tab between them.
PolyphoneCorpus read_cpp(const std::string& path, const Decoding& decoding = {});

}  // namespace langdu::corpora
