#include "models/recognition/export.h"

#include <functional>

#include "core/fst/att.h"
#include "core/fst/trim.h"
#include "models/recognition/acoustic_transducer.h"
#include "models/recognition/word_acceptor.h"

namespace langdu::recognition {
namespace {

using Naming = std::function<std::string(Label)>;

// Some hundreds of megabytes of text.
constexpr fst::Limit kExportLimit{.arcs = 10'000'000};

std::string named_text(Transducer machine, const Naming& input, const Naming& output) {
  fst::SymbolTable names;
  for (const StateId state : machine.states()) {
    for (Arc& arc : machine.edit_arcs(state)) {
      if (arc.input != kEpsilon) arc.input = names.add(input(arc.input));
      if (arc.output != kEpsilon) arc.output = names.add(output(arc.output));
    }
  }
  return fst::att_text(machine, &names);
}

std::string named_text(Machine& machine, const Naming& input, const Naming& output) {
  return named_text(fst::trim(fst::materialize(machine, kExportLimit)), input, output);
}

std::string spoken_name(Label label) { return SpokenSyllable::of(label).text(); }

std::string export_sounds(std::string_view part, Decoder& decoder, Notation& notation) {
  const Naming unit = [&](Label label) { return std::string(notation.units().name(label)); };
  if (part == "syllables") return named_text(notation.to_syllables(), unit, spoken_name);
  const TriphoneLabels triphones(notation.units());
  const Naming triphone = [&](Label label) { return triphones.name_of(label); };
  if (part == "context") {
    ContextDependency context(notation.units());
    return named_text(context, triphone, unit);
  }
  if (!decoder.phone_models()) throw Error(Fault::kArgument, "there are no phone models to export");
  const AcousticTransducer acoustics(*decoder.phone_models());
  const Naming frame = [](Label label) { return std::to_string(label - 1); };
  const Naming distribution = [](Label label) { return "d" + std::to_string(label - 1); };
  return part == "emissions" ? named_text(acoustics.emissions(), frame, distribution)
                             : named_text(acoustics.transitions(), distribution, triphone);
}

}  // namespace

std::vector<std::string> cascade_parts() {
  return {"emissions",     "transitions", "context",   "syllables",
          "sound-changes", "lexicon",     "word-model"};
}

std::string export_part(std::string_view part, Decoder& decoder, Units units) {
  const Recognizer& recognizer = decoder.recognizer();
  const Naming listed = [&](Label label) { return recognizer.sound_changes().name_of(label); };
  const Naming word = [&](Label label) { return recognizer.vocabulary().text_of(label); };
  if (part == "sound-changes") {
    return named_text(recognizer.to_listed_syllables(), spoken_name, listed);
  }
  if (part == "lexicon") {
    InvertedLexicon lexicon(recognizer.vocabulary().pronunciations());
    return named_text(lexicon, listed, word);
  }
  if (part == "word-model") {
    const WordAcceptor words(recognizer.grams(), recognizer.vocabulary());
    return named_text(words.with_backoff_arcs(), word, word);
  }
  return export_sounds(part, decoder,
                       decoder.notation(decoder.phone_models() ? decoder.modelled_units() : units));
}

}  // namespace langdu::recognition
