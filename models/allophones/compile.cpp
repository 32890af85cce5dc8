#include <fmt/core.h>

#include "models/allophones/allophones.h"
#include "models/allophones/phonemes.h"
#include "models/stage/compilation.h"

namespace langdu {

void compile_allophones(const Compilation& compilation) {
  const trees::Forest forest = allophone_forest(compilation.files);
  const auto class_of = [&](std::string_view phoneme) {
    const rules::ClassId id = forest.class_of(phoneme);
    if (forest.trees_of(id).size() != 1) {
      throw Error({compilation.files.file("allophones/phonetics.trees").name},
                  fmt::format("the phoneme {} needs one tree, and has {}", phoneme,
                              forest.trees_of(id).size()));
    }
    return id;
  };

  const Phonemes phonemes(compilation.files);
  Allophones::Marks marks{{},
                          class_of(Phonemes::kErhua),
                          forest.class_of(Phonemes::kWordBreak),
                          forest.class_of(Phonemes::kPhraseBreak)};
  std::vector<Allophones::Segments> segments(Pinyin(Pinyin::base_count(), 0).bits());
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    for (int tone = 1; tone <= kNeutralTone; ++tone) {
      const Pinyin syllable(base, tone);
      const std::vector<std::string> spelling = phonemes.of(syllable);
      Allophones::Segments& own = segments[syllable.bits()];
      if (spelling.size() - 1 > own.size()) {
        throw Error(Fault::kLimit,
                    fmt::format("{} has more than {} phonemes", syllable.spelling(), own.size()));
      }
      for (std::size_t i = 0; i + 1 < spelling.size(); ++i) own[i] = class_of(spelling[i]);
      marks.tones[tone] = class_of(spelling.back());
    }
  }
  trees::FrozenForest::write(forest, "allophones/forest", compilation.image);
  compilation.image.add("allophones/segments", segments);
  compilation.image.add_value("allophones/marks", marks);
}

}  // namespace langdu
