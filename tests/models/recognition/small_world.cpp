#include "tests/models/recognition/small_world.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/text/fields.h"
#include "models/engine/compiler.h"

namespace langdu::test {
namespace {

lexicon::Contents small_lexicon() {
  const std::vector<std::pair<std::u32string, std::string_view>> words = {
      {U"他", "ta1"},  {U"她", "ta1"},          {U"是", "shi4"},       {U"事", "shi4"},
      {U"好", "hao3"}, {U"你", "ni3"},          {U"泥", "ni2"},        {U"一", "yi1"},
      {U"医", "yi1"},  {U"生", "sheng1"},       {U"花", "hua1"},       {U"儿", "er2"},
      {U"西", "xi1"},  {U"安", "an1"},          {U"先", "xian1"},      {U"女", "nv3"},
      {U"的", "de5"},  {U"医生", "yi1 sheng1"}, {U"花儿", "hua1 er5"}, {U"西安", "xi1 an1"},
  };
  lexicon::Contents contents;
  for (const auto& [text, pinyin] : words) {
    const std::vector<lexicon::Reading> readings = {{parse_reading(pinyin)}};
    contents.entries.push_back(
        {text, text, lexicon::Script::kBoth, lexicon::Standing::kHeadword, Tag::n, 1000, readings});
    if (text.size() == 1) contents.hanzi.push_back({text[0], text[0], 1, readings});
  }
  std::ranges::sort(contents.entries, {}, &lexicon::Entry::text);
  std::ranges::sort(contents.hanzi, {}, &lexicon::Hanzi::code);
  return contents;
}

}  // namespace

const Image& small_image() {
  static const lexicon::Contents kLexicon = small_lexicon();
  static const Image kImage =
      compile_model_through(
          "dictionary", []() -> const lexicon::Contents& { return kLexicon; }, ModelFiles())
          .image();
  return kImage;
}

recognition::WordModel small_word_model() {
  return recognition::read_word_model({"small.ngram",
                                       "langdu word-model 1 5\n他\n她\n是\n事\n好\n"
                                       "langdu-ngram 1 8 10\n0 0 50\n1 0 10\n"
                                       "1 2 10\n1 3 20\n1 4 20\n1 5 30\n1 6 20 10\n2 5 5\n"});
}

recognition::Decoder small_decoder(const recognition::Search& search,
                                   recognition::Accents accents) {
  return {small_image(), small_word_model(), accents, search};
}

fst::Labels pronounced(std::string_view pinyin, recognition::Notation& notation) {
  std::vector<recognition::SpokenSyllable> syllables;
  for (const std::string_view written : split_at_spaces(pinyin)) {
    syllables.push_back(recognition::parse_spoken(written).at(0));
  }
  return notation.pronounce(syllables);
}

}  // namespace langdu::test
