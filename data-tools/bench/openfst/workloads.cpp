#include "data-tools/bench/openfst/workloads.h"

#include <utility>

#include "core/fst/determinize.h"
#include "core/fst/join.h"
#include "core/fst/optimize.h"
#include "core/fst/project.h"
#include "core/fst/rational.h"
#include "core/text/utf8.h"
#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"

namespace langdu::bench {
namespace {

/// A path of hanzi:syllable arcs for each word. With tags it ends in an ε:tag arc for each, and is
/// the segmenter's D; without, it has its likeliest tag's cost, and is a function.
Transducer word_paths(const Dictionary& dictionary, bool with_tags) {
  constexpr fst::Label kFirstTag = 0x10000;
  const auto weight_of = [](Dictionary::Exit exit) {
    return fst::Tropical::from_cost(static_cast<double>(exit.cost) / kCostsPerNat);
  };
  Transducer words;
  words.set_start(words.add_state());
  const fst::StateId end = words.add_state();
  words.set_final(end);
  for (const DoubleArray::Item& word : dictionary.trie().items()) {
    const EntryId entry{word.second};
    fst::StateId last = words.start();
    std::size_t index = 0;
    for (const Pinyin syllable : dictionary.reading(entry, word.first.size())) {
      const fst::StateId next = words.add_state();
      words.add_arc(std::exchange(last, next),
                    {word.first[index++], syllable.bits(), fst::Tropical::one(), next});
    }
    if (!with_tags) {
      words.set_final(last, weight_of(dictionary.likeliest_exit(entry)));
      continue;
    }
    dictionary.for_each_exit(entry, [&](Dictionary::Exit exit) {
      words.add_arc(last, {fst::kEpsilon, kFirstTag + static_cast<fst::Label>(exit.tag),
                           weight_of(exit), end});
    });
  }
  return words;
}

// One for each run of hanzi.
std::vector<Transducer> clause_acceptors(const TextFile& text, const HanziTable& hanzi) {
  constexpr std::size_t kMostClauses = 10'000;
  std::vector<Transducer> clauses;
  fst::Labels labels;
  for (const char32_t code : to_utf32(text.text + "\n")) {
    if (const HanziId id = hanzi.find(code).plain; id != kNoHanzi) {
      labels.push_back(id);
    } else if (!labels.empty()) {
      clauses.push_back(fst::acceptor<fst::Tropical>(std::exchange(labels, {})));
      if (clauses.size() == kMostClauses) break;
    }
  }
  if (clauses.empty()) throw Error(Place{text.name}, "the text has no hanzi");
  return clauses;
}

Transducer sorted(Transducer machine, fst::Side side) {
  machine.sort_arcs(side);
  return machine;
}

}  // namespace

std::vector<Workload> dictionary_workloads(const Image& model, const TextFile& text) {
  const Dictionary dictionary(model);
  const Transducer tagged = sorted(word_paths(dictionary, true), fst::Side::kInput);
  const Transducer readings = word_paths(dictionary, false);
  const Transducer spellings = fst::project(readings, fst::Side::kInput);
  const Transducer trie = sorted(fst::determinize(spellings), fst::Side::kOutput);
  const Transducer repeated = sorted(fst::closure(fst::optimize(tagged)), fst::Side::kInput);

  const std::vector<Transducer> clauses = clause_acceptors(text, HanziTable(model));
  std::vector<Transducer> lattices;
  lattices.reserve(clauses.size());
  for (const Transducer& clause : clauses) lattices.push_back(fst::compose(clause, repeated));

  return {{"compose clauses with D*", Operation::kCompose, clauses, repeated},
          {"compose all words with D", Operation::kCompose, {trie}, tagged},
          {"determinize the words", Operation::kDeterminize, {spellings}, {}},
          {"determinize their readings", Operation::kDeterminize, {readings}, {}},
          {"best path of each lattice", Operation::kBestPath, lattices, {}},
          {"best path of D", Operation::kBestPath, {tagged}, {}}};
}

}  // namespace langdu::bench
