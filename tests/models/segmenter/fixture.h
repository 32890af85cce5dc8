#pragma once

#include <initializer_list>
#include <map>
#include <string>
#include <string_view>

#include "core/image/image.h"
#include "models/segmenter/segmenter.h"
#include "tests/support/built_model.h"

namespace langdu::test {

struct SmallWord {
  std::string_view text;
  std::string_view reading;
  Tag tag;
  double cost;
};

/// The segmenter's stages for a few words that have exactly these costs. Nothing is trained, except
/// for what `files` gives in place of the built-in files. A hanzi is read as its first word reads
/// it.
Image small_model(std::initializer_list<SmallWord> words,
                  const std::map<std::string, std::string>& files = {});

/// Ready for the segmenter.
Utterance prepared(const Image& image, std::string_view text);

/// With its words and syllables.
Utterance segmented(const Image& image, std::string_view text, const Submodels& submodels = {});

/// "日文 章鱼"
std::string words_of(const Utterance& utterance);
/// "zhi3|lao3 hu3", with a bar at each seam inside a word and a slash between words.
std::string structure_of(const Utterance& utterance);

}  // namespace langdu::test
