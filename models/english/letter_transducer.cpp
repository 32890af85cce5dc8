#include "models/english/letter_transducer.h"

#include <fmt/core.h>

#include "core/learning/transducer_file.h"
#include "core/text/ascii.h"
#include "models/stage/compilation.h"

namespace langdu {
namespace {

/// A wider one changes under one English word in a hundred, as often for the worse as not.
constexpr fst::Beam kLetterBeam = {.cost = 6, .states = 12};

fst::Label label_of_letter(char letter) {
  return static_cast<unsigned char>(to_ascii_lower(letter));
}

}  // namespace

void LetterTransducer::compile(const Compilation& compilation, std::string_view name,
                               std::string_view outputs_are, const OutputLabel& output_label) {
  const TextFile& file = compilation.files.file(std::string(name) + ".transducer");
  learning::Learned learned = learning::read_learned(file);
  auto* const table = std::get_if<learning::PairTable>(&learned.model);
  if (table == nullptr) throw Error({file.name}, "the front end takes only --learner ngram");

  const auto relabel = [&](learning::Chunk& chunk, std::string_view kind, const OutputLabel& anew) {
    for (fst::Label& label : std::span(chunk).first(learning::labels_of(chunk).size())) {
      const std::string_view symbol = learned.notation.symbols.name(label);
      const std::optional<fst::Label> found = anew(symbol);
      if (!found) throw Error({file.name}, fmt::format("the symbol {} is not {}", symbol, kind));
      label = *found;
    }
  };
  for (learning::Unit& unit : table->units) {
    relabel(unit.input, "an ASCII character", [](std::string_view symbol) {
      return symbol.size() == 1 ? std::optional(label_of_letter(symbol[0])) : std::nullopt;
    });
    relabel(unit.output, outputs_are, output_label);
  }
  learning::PairModel(*table).write(compilation.image, name);
}

learning::PairDecoder::Result LetterTransducer::read(std::string_view word,
                                                     Scratch& scratch) const {
  scratch.letters.clear();
  for (const char letter : word) {
    const fst::Label label = label_of_letter(letter);
    const auto [begin, end] = model_.reading({&label, 1});
    if (label != fst::kEpsilon && begin < end) scratch.letters.push_back(label);
  }
  return scratch.decoder.best(model_, scratch.letters, kLetterBeam);
}

}  // namespace langdu
