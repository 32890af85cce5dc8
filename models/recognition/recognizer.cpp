#include "models/recognition/recognizer.h"

#include <string>
#include <utility>

#include "core/embedded_file.h"
#include "core/fst/rational.h"
#include "models/recognition/acoustic_transducer.h"
#include "models/recognition/word_acceptor.h"

namespace langdu {

/// The build generates this from the data files of models/recognition.
std::span<const EmbeddedFile> recognition_files();

namespace recognition {
namespace {

TextFile built_in_file(const std::string& name) {
  return {name, std::string(contents_of(recognition_files(), name))};
}

std::vector<Pronunciation> with_word_costs(const Vocabulary& vocabulary,
                                           const ngram::Model& grams) {
  const WordAcceptor words(grams, vocabulary);
  std::vector<Pronunciation> all = vocabulary.pronunciations();
  for (Pronunciation& one : all) one.cost += words.cost_without_context(one.word);
  return all;
}

}  // namespace

WordModel built_in_word_model() { return read_word_model(built_in_file("words.ngram")); }

Recognizer::Recognizer(const Image& image, const WordModel& model, Accents accents)
    : changes_(built_in_file("sound-changes.tsv"), accents),
      vocabulary_(image, model, changes_),
      grams_(model.grams),
      lexicon_(with_word_costs(vocabulary_, grams_)),
      to_listed_(changes_.undoing(lexicon_.alphabet())) {}

Lattice Recognizer::recognize(const Lattice& units, Notation& notation, const Search& search) {
  return search_from(units, {&notation.to_syllables()}, search);
}

Lattice Recognizer::recognize(const Labels& observations, const PhoneModels& models,
                              Notation& notation, const Search& search) {
  AcousticTransducer to_triphones(models);
  ContextDependency to_phones(notation.units());
  const Lattice frames = fst::acceptor<Weight>(observations);
  const std::vector<Machine*> to_spoken = {&to_triphones, &to_phones, &notation.to_syllables()};
  if (search.order == Order::kIntegrated) return search_from(frames, to_spoken, search);
  // These make one stage, as a pruned lattice of free phones seldom has a path of whole syllables.
  Lattice spoken = search_cascade(frames, to_spoken, {Order::kIntegrated, search.beam});
  return search_from(outputs_within(std::move(spoken), search.beam.cost), {}, search);
}

Lattice Recognizer::search_from(const Lattice& input, std::vector<Machine*> stages,
                                const Search& search) {
  View to_listed(to_listed_);
  WordAcceptor words(grams_, vocabulary_);
  stages.insert(stages.end(), {&to_listed, &lexicon_, &words});
  return search_cascade(input, stages, search);
}

}  // namespace recognition
}  // namespace langdu
