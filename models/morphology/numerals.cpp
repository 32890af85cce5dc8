#include "models/morphology/numerals.h"

#include <fmt/core.h>

#include "core/fst/determinize.h"
#include "core/fst/minimize.h"
#include "core/fst/properties.h"
#include "core/rules/compiler.h"
#include "models/context/context.h"
#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"
#include "models/stage/rule_files.h"

namespace langdu {
namespace {

std::string grammar_section(Tag tag) { return fmt::format("numerals/{}", name_of(tag)); }

rules::Transducer in_whole_costs(rules::Transducer acceptor) {
  const auto whole = [](fst::Tropical nats) {
    return fst::Tropical::from_cost(cost_of_nats(nats.cost()));
  };
  for (const fst::StateId state : acceptor.states()) {
    for (auto& arc : acceptor.edit_arcs(state)) arc.weight = whole(arc.weight);
    if (acceptor.is_final(state)) acceptor.set_final(state, whole(acceptor.final_weight(state)));
  }
  return acceptor;
}

}  // namespace

void compile_numerals(const Compilation& compilation) {
  const rules::RuleFile file = rule_file(compilation.files, "morphology/numerals.rules");
  rules::Compiler compiler(file);
  std::vector<Tag> tags;
  for (const auto& [name, expression] : file.exports()) {
    const rules::Transducer strings = compiler.compile(*expression);
    // A bound on the length keeps the segmenter linear on an endless run of digits.
    if (!strings.has_start() || !fst::is_acceptor(strings) || !fst::is_acyclic(strings)) {
      throw Error(expression->place, "a numeral must be a finite set of strings");
    }
    tags.push_back(tag_at(name, expression->place));
    fst::FrozenFst(in_whole_costs(fst::minimize(fst::determinize(strings))))
        .write(compilation.image, grammar_section(tags.back()));
  }
  const HanziTable hanzi(compilation.earlier);
  std::vector<rules::ClassId> labels(hanzi.size(), rules::kOtherClass);
  for (HanziId id = 1; id < hanzi.end(); ++id) {
    labels[id] = compiler.alphabet().class_of(hanzi.code(id));
  }
  compilation.image.add("numerals/tags", tags);
  compilation.image.add("numerals/labels", labels);
}

Numerals::Numerals(const Image& image) : labels_(image.array<rules::ClassId>("numerals/labels")) {
  const Context context(image);
  for (const Tag tag : image.array<Tag>("numerals/tags")) {
    grammars_.push_back({{image, grammar_section(tag)}, tag, context.class_of(tag, 2)});
  }
}

void Numerals::propose(const Key& keys, Range beginnings, Proposals& proposals) const {
  const auto is_numeral = [&](std::size_t at) { return label(keys[at]) != rules::kOtherClass; };
  for (const std::uint32_t begin :
       list_those(beginnings.begin, beginnings.end, proposals.places, is_numeral)) {
    match(keys, begin, proposals.words);
  }
}

void Numerals::match(KeyView keys, std::uint32_t begin, Candidates& candidates) const {
  for (const auto& [acceptor, tag, word_class] : grammars_) {
    fst::StateId state = acceptor.start();
    float cost = 0;
    for (std::size_t index = begin; index < keys.size() && keys[index] != kNoHanzi; ++index) {
      const auto arcs = acceptor.arcs_reading(state, label(keys[index]));
      if (arcs.empty()) break;
      state = arcs.front().next;
      cost += arcs.front().weight.value;
      if (!acceptor.is_final(state)) continue;
      candidates.add({.characters = Range::of(begin, index + 1),
                      .cost = static_cast<Cost>(cost + acceptor.final_weight(state).value),
                      .tag = tag,
                      .word_class = word_class,
                      .source = Source::kMorphology,
                      .form = kForm});
    }
  }
}

}  // namespace langdu
