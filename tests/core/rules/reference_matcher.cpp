#include "tests/core/rules/reference_matcher.h"

#include <utility>

#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/fst/reverse.h"
#include "core/fst/shortest_distance.h"

namespace langdu::test {
namespace {

using rules::Transducer;
using rules::Weight;

Transducer prefixes_of(const fst::Labels& labels) {
  Transducer prefixes = fst::acceptor<Weight>(labels);
  for (const fst::StateId state : prefixes.states()) prefixes.set_final(state);
  return prefixes;
}

/// `outwards` leads away from the match.
bool holds(fst::Labels outwards, const Transducer& required, const Transducer& forbidden) {
  outwards.push_back(rules::kEdgeClass);
  const Transducer near = prefixes_of(outwards);
  return fst::compose(near, required).has_start() && !fst::compose(near, forbidden).has_start();
}

}  // namespace

ReferenceMatcher::ReferenceMatcher(const rules::RuleFile& file) : compiler_(file) {
  const auto required = [&](const rules::Context& context) {
    return context.required ? compiler_.compile(*context.required) : fst::acceptor<Weight>({});
  };
  const auto forbidden = [&](const rules::Context& context) {
    return context.forbidden ? compiler_.compile(*context.forbidden) : Transducer();
  };
  for (const rules::Rule& rule : file.rules()) {
    rules_.push_back({compiler_.compile(*rule.change), fst::reverse(required(rule.left)),
                      fst::reverse(forbidden(rule.left)), required(rule.right),
                      forbidden(rule.right)});
  }
}

bool ReferenceMatcher::agrees(std::u32string_view text, std::size_t begin,
                              const std::optional<rules::Matcher::Match>& found) const {
  const Transducer stretches = prefixes_of(labels_of(text.substr(begin)));
  std::vector<const Machines*> possible;
  for (const Machines& rule : rules_) {
    if (fst::compose(stretches, rule.change).has_start()) possible.push_back(&rule);
  }
  for (std::size_t end = text.size(); end > begin; --end) {
    Transducer all;
    for (const Machines* rule : possible)
      all = fst::sum(std::move(all), outputs(*rule, text, begin, end));
    const Weight least = fst::total_weight(all);
    if (least == Weight::zero()) continue;
    if (!found || found->end != end || !fst::nearly_equal(least, Weight{found->cost})) return false;
    const Transducer written = fst::acceptor<Weight>(labels_of(found->output));
    return fst::nearly_equal(least, fst::total_weight(fst::compose(all, written)));
  }
  return !found;
}

Transducer ReferenceMatcher::outputs(const Machines& rule, std::u32string_view text,
                                     std::size_t begin, std::size_t end) const {
  Transducer result = fst::transduce(labels_of(text.substr(begin, end - begin)), rule.change);
  if (!result.has_start()) return result;
  const fst::Labels before = labels_of(text.substr(0, begin));
  const bool applies =
      holds({before.rbegin(), before.rend()}, rule.required_before, rule.forbidden_before) &&
      holds(labels_of(text.substr(end)), rule.required_after, rule.forbidden_after);
  return applies ? result : Transducer();
}

fst::Labels ReferenceMatcher::labels_of(std::u32string_view text) const {
  fst::Labels labels;
  for (const rules::Symbol symbol : text) labels.push_back(compiler_.alphabet().class_of(symbol));
  return labels;
}

}  // namespace langdu::test
