#pragma once

#include "core/text/fields.h"
#include "models/translation/bitext.h"
#include "models/translation/translator.h"
#include "tests/models/translation/toy_language.h"

namespace langdu::test {

inline translation::Words words_of(std::string_view text) {
  const std::vector<std::string_view> words = split_at_spaces(text);
  return {words.begin(), words.end()};
}

inline translation::Bitext bitext_of(const TextPairs& pairs) {
  translation::Bitext bitext;
  for (const auto& [source, target] : pairs) {
    bitext.pairs.push_back(
        {bitext.source.add(words_of(source)), bitext.target.add(words_of(target))});
  }
  return bitext;
}

}  // namespace langdu::test
