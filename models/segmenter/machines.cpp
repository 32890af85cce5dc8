#include "models/segmenter/machines.h"

#include <algorithm>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/fst/properties.h"
#include "core/fst/rational.h"
#include "core/fst/remove_weights.h"

namespace langdu {
namespace {

using fst::Label;
using fst::Labels;
using Transducer = Machines::Transducer;

// Hanzi are their own labels.
constexpr Label kSomeSyllable = 0xFFFF;
constexpr Label kSpaceLabel = 0x10000;
constexpr Label kDotLabel = 0x10001;
constexpr Label kFirstClaimLabel = 0x10002;
constexpr Label kTagsInClass = 64;
constexpr std::size_t kLongestNumeral = 40;

fst::Tropical costing(double cost) { return fst::Tropical::from_cost(cost); }

Transducer string_of(KeyView key, Cost cost = 0) {
  return fst::acceptor(Labels(key.begin(), key.end()), costing(cost));
}

bool is_spelled_from(const Key& alphabet, KeyView key) {
  return key.find_first_not_of(alphabet) == KeyView::npos;
}

Transducer strings_of(const std::vector<DoubleArray::Item>& costs, const Key& alphabet) {
  std::vector<Transducer> strings;
  for (const auto& [key, cost] : costs) {
    if (is_spelled_from(alphabet, key)) strings.push_back(string_of(key, static_cast<Cost>(cost)));
  }
  return fst::sum(strings);
}

Transducer exit_arc(WordClass word_class, Tag tag, Cost cost = 0) {
  return fst::singleton({}, Labels{Machines::exit_label(word_class, tag)}, costing(cost));
}

template <class Change>
Transducer with_arcs_changed(Transducer machine, Change change) {
  for (const fst::StateId state : machine.states()) {
    for (auto& arc : machine.edit_arcs(state)) change(arc);
  }
  return machine;
}

Transducer as_words(Transducer acceptor, WordClass word_class, Tag tag) {
  const auto write = [](auto& arc) { arc.output = arc.input == fst::kEpsilon ? 0 : kSomeSyllable; };
  return fst::concatenate(with_arcs_changed(std::move(acceptor), write), exit_arc(word_class, tag));
}

Transducer of_length(const Transducer& acceptor, std::size_t length) {
  const Labels alphabet = fst::alphabet_of(acceptor, fst::Side::kInput);
  return fst::intersect(acceptor, fst::power(fst::any_of<fst::Tropical>(alphabet), length));
}

Label claim_label(const Utterance& utterance, std::uint32_t index) {
  const Claim& claim = utterance.claims[index];
  const bool is_dot =
      claim.source == Source::kPunctuation && claim.characters.size() == 1 &&
      utterance.characters[claim.characters.begin].code == Transliteration::kDotCode;
  return is_dot ? kDotLabel : kFirstClaimLabel + index;
}

Transducer sentence(const Utterance& utterance) {
  Labels labels;
  for (std::uint32_t index = 0; index < utterance.keys.size(); ++index) {
    const std::uint32_t claim = utterance.characters[index].claim;
    if (claim == kUnclaimed) {
      labels.push_back(utterance.keys[index] == kNoHanzi ? kSpaceLabel : utterance.keys[index]);
    } else if (utterance.claims[claim].characters.begin == index) {
      labels.push_back(claim_label(utterance, claim));
    }
  }
  return fst::acceptor<fst::Tropical>(labels);
}

Transducer reduplicated(const Form& form, const Transducer& stem) {
  const fst::Path only = fst::n_best(stem, 1).at(0);
  Key key(form.pattern());
  for (HanziId& hanzi : key) {
    if (hanzi >= Form::kA) hanzi = static_cast<HanziId>(only.input.at(hanzi - Form::kA));
  }
  return string_of(key, static_cast<Cost>(only.cost));
}

}  // namespace

Label Machines::exit_label(WordClass word_class, Tag tag) {
  return kFirstExit + static_cast<Label>(word_class) * kTagsInClass + static_cast<Label>(tag);
}

Machines::Machines(const Image& image)
    : context_(image),
      dictionary_(image),
      morphology_(image),
      numerals_(image),
      names_(image),
      transliteration_(image),
      entries_(dictionary_.trie().items()),
      seen_forms_(morphology_.seen().items()),
      given_pairs_(names_.pairs().items()) {}

Transducer Machines::analyses(const Utterance& utterance, const Submodels& submodels) const {
  Key alphabet = utterance.keys;
  std::erase(alphabet, kNoHanzi);
  std::ranges::sort(alphabet);
  alphabet.erase(std::unique(alphabet.begin(), alphabet.end()), alphabet.end());

  std::vector<Stems> stems;
  std::vector<Transducer> models = {dictionary(alphabet, stems), claims(utterance, stems),
                                    fst::singleton<fst::Tropical>(Labels{kSpaceLabel}, {})};
  if (submodels.transliteration) models.push_back(transliterations(alphabet, stems));
  if (submodels.morphology) {
    models.push_back(numerals(alphabet, stems));
    models.push_back(derived_words(alphabet, stems));
  }
  if (submodels.names) models.push_back(names(alphabet));

  const Transducer lattice = fst::compose(sentence(utterance), fst::closure(fst::sum(models)));
  return fst::compose(lattice,
                      context(fst::alphabet_of(lattice, fst::Side::kOutput), submodels.context));
}

Transducer Machines::dictionary(const Key& alphabet, std::vector<Stems>& stems) const {
  std::vector<Transducer> words;
  for (const DoubleArray::Item& entry : entries_) {
    const Key& key = entry.first;
    if (!is_spelled_from(alphabet, key)) continue;
    Labels syllables;
    for (const Pinyin pinyin : dictionary_.reading(EntryId{entry.second}, key.size())) {
      syllables.push_back(pinyin.bits());
    }
    const Transducer spelling =
        fst::singleton<fst::Tropical>(Labels(key.begin(), key.end()), syllables);
    dictionary_.for_each_exit(EntryId{entry.second}, [&](Dictionary::Exit exit) {
      words.push_back(fst::concatenate(spelling, exit_arc(exit.word_class, exit.tag, exit.cost)));
      stems.push_back({string_of(key, exit.cost),
                       {.characters = Range::of(0, key.size()),
                        .tag = exit.tag,
                        .source = Source::kDictionary}});
    });
  }
  return fst::sum(words);
}

Transducer Machines::claims(const Utterance& utterance, std::vector<Stems>& stems) const {
  std::vector<Transducer> words;
  for (std::uint32_t index = 0; index < utterance.claims.size(); ++index) {
    const Candidate word = claimed_word(utterance, utterance.claims[index], context_);
    stems.push_back(
        {fst::acceptor(Labels{claim_label(utterance, index)}, costing(word.cost)), word});
    words.push_back(as_words(stems.back().words, word.word_class, word.tag));
  }
  return fst::sum(words);
}

Transducer Machines::numerals(const Key& alphabet, std::vector<Stems>& stems) const {
  std::vector<Transducer> spellings;
  for (const HanziId hanzi : alphabet) {
    spellings.push_back(
        fst::singleton<fst::Tropical>(Labels{hanzi}, Labels{numerals_.label(hanzi)}));
  }
  const Transducer to_classes = fst::closure(fst::sum(spellings));
  std::vector<Transducer> words;
  for (const Numerals::Grammar& grammar : numerals_.grammars()) {
    const Transducer numbers = with_arcs_changed(fst::compose(to_classes, grammar.acceptor.thaw()),
                                                 [](auto& arc) { arc.output = arc.input; });
    words.push_back(as_words(numbers, grammar.word_class, grammar.tag));
    for (std::size_t length = 1; numbers.has_start() && length <= kLongestNumeral; ++length) {
      stems.push_back({of_length(numbers, length),
                       {.characters = Range::of(0, length),
                        .tag = grammar.tag,
                        .source = Source::kMorphology}});
    }
  }
  return fst::sum(words);
}

// A state for each letter, and the length counted by intersection.
Transducer Machines::transliterations(const Key& alphabet, std::vector<Stems>& stems) const {
  std::vector<std::pair<Label, Transliteration::Letter>> letters = {
      {fst::kEpsilon, Transliteration::kOutside}, {kDotLabel, Transliteration::kDot}};
  for (const HanziId hanzi : alphabet) {
    if (transliteration_.letter(hanzi) != 0)
      letters.emplace_back(hanzi, transliteration_.letter(hanzi));
  }
  Transducer bigrams;
  bigrams.add_states(letters.size());
  bigrams.set_start(fst::state_at(0));
  for (std::size_t from = 0; from < letters.size(); ++from) {
    for (std::size_t to = 0; to < letters.size(); ++to) {
      const Cost cost = transliteration_.step(letters[from].second, letters[to].second);
      const Label label = letters[to].first;
      if (cost == kImpossible) continue;
      if (to == 0) bigrams.set_final(fst::state_at(from), costing(cost));
      if (to != 0)
        bigrams.add_arc(fst::state_at(from), {label, label, costing(cost), fst::state_at(to)});
    }
  }
  std::vector<Transducer> words;
  for (std::size_t length = 0; length < transliteration_.length_costs().size(); ++length) {
    const Cost cost = transliteration_.length_costs()[length];
    if (cost == kImpossible) continue;
    stems.push_back({fst::scale(of_length(bigrams, length), costing(cost)),
                     {.characters = Range::of(0, length),
                      .tag = Tag::nrt,
                      .source = Source::kTransliteration}});
    words.push_back(stems.back().words);
  }
  return as_words(fst::sum(words), context_.class_of(Tag::nrt, 2), Tag::nrt);
}

Transducer Machines::derived_words(const Key& alphabet, const std::vector<Stems>& stems) const {
  const Transducer seen = strings_of(seen_forms_, alphabet);
  std::vector<Transducer> words;
  for (const Form& form : morphology_.forms()) {
    const bool is_affix = form.kind != Form::kReduplication;
    if (is_affix && !is_spelled_from(alphabet, form.pattern())) continue;
    std::vector<Transducer> taken;
    for (const Stems& stem : stems) {
      if (!form.takes(stem.kind) || (!is_affix && stem.kind.source != Source::kDictionary))
        continue;
      taken.push_back(is_affix ? stem.words : reduplicated(form, stem.words));
    }
    Transducer built = fst::sum(taken);
    if (form.kind == Form::kSuffix) built = fst::concatenate(built, string_of(form.pattern()));
    if (form.kind == Form::kPrefix) built = fst::concatenate(string_of(form.pattern()), built);
    const Transducer either = fst::sum(fst::scale(built, costing(form.unseen_cost)),
                                       fst::intersect(fst::remove_weights(built), seen));
    words.push_back(as_words(either, form.word_class, form.tag));
  }
  return fst::sum(words);
}

Transducer Machines::names(const Key& alphabet) const {
  const auto in = [&](ShortCost Names::Positions::*position) {
    std::vector<Transducer> choices;
    for (const HanziId hanzi : alphabet) {
      const Cost cost = names_.positions(hanzi).*position;
      if (cost != kImpossible) choices.push_back(string_of({&hanzi, 1}, cost));
    }
    return fst::sum(choices);
  };
  std::vector<DoubleArray::Item> compounds = names_.compounds().items();
  for (auto& compound : compounds) compound.second = names_.compound(compound.second).cost;

  using Positions = Names::Positions;
  const std::array families = {in(&Positions::family), strings_of(compounds, alphabet)};
  const std::array given = {
      in(&Positions::single),
      fst::sum(fst::concatenate(in(&Positions::first), in(&Positions::second)),
               strings_of(given_pairs_, alphabet))};
  std::vector<Transducer> people = {
      fst::concatenate(in(&Positions::familiar), in(&Positions::lone))};
  for (const std::size_t f : {0, 1}) {
    for (const std::size_t g : {0, 1}) {
      people.push_back(fst::scale(fst::concatenate(families.at(f), given.at(g)),
                                  costing(names_.shapes().full.at(f).at(g))));
    }
  }
  const Transducer lone =
      fst::scale(fst::sum(in(&Positions::lone), families[1]), costing(names_.shapes().lone));
  return fst::sum(as_words(fst::sum(people), context_.class_of(Tag::nr, 2), Tag::nr),
                  as_words(lone, context_.class_of(Tag::nr, 1), Tag::nr));
}

// A state for each class, which syllables leave as it is.
Transducer Machines::context(const Labels& outputs, bool has_costs) const {
  Transducer bigrams;
  bigrams.add_states(context_.class_count());
  bigrams.set_start(fst::state_at(static_cast<std::size_t>(Context::kEdge)));
  for (const fst::StateId state : bigrams.states()) {
    const auto step_to = [&](WordClass next) {
      return costing(has_costs ? context_.step(static_cast<WordClass>(state), next) : 0);
    };
    bigrams.set_final(state, step_to(Context::kEdge));
    for (const Label label : outputs) {
      const Label next = (label - kFirstExit) / kTagsInClass;
      bigrams.add_arc(
          state, label < kFirstExit
                     ? fst::Arc<fst::Tropical>{label, label, costing(0), state}
                     : fst::Arc<fst::Tropical>{label, label, step_to(static_cast<WordClass>(next)),
                                               fst::state_at(next)});
    }
  }
  return bigrams;
}

}  // namespace langdu
