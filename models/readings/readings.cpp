#include "models/readings/readings.h"

#include <fmt/core.h>

#include "models/stage/compilation.h"

namespace langdu {

void compile_readings(const Compilation& compilation) {
  const HanziTable hanzi(compilation.earlier);
  const auto weights = [&](std::string_view name) {
    return readings::parse_weights(compilation.files.file(fmt::format("readings/{}.tsv", name)),
                                   hanzi);
  };
  readings::compile_testimony(compilation);
  readings::Chooser::compile(weights(readings::kPolyphones), weights(readings::kWeakForms),
                             compilation.image.image(), compilation.image);
  readings::compile_taiwan(compilation);
}

Readings::Readings(const Image& image, const Settings& settings)
    : chooser_(image, image), testimony_(image) {
  if (settings.region == lexicon::Region::kTaiwan) taiwan_.emplace(image);
}

void Readings::choose(Utterance& utterance, Scratch& scratch) const {
  chooser_.choose_readings(utterance, scratch);
  // Taiwan keeps the full tone of most syllables that the mainland weakens.
  if (!taiwan_) return chooser_.mark_weak_forms(utterance, scratch);
  for (const Word& word : utterance.words) {
    taiwan_->respell(utterance.syllables_of(word),
                     testimony_.trust(word) == readings::Trust::kEdited);
  }
}

}  // namespace langdu
