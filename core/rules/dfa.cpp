#include "core/rules/dfa.h"

#include <utility>

#include "core/fst/determinize.h"
#include "core/fst/remove_weights.h"
#include "core/rules/class_map.h"

namespace langdu::rules {
namespace {

/// For each state, a number that it shares with just the states that are equivalent to it.
std::vector<std::uint32_t> equivalence_blocks(const Dfa& dfa) {
  std::vector<std::uint32_t> blocks = dfa.values;
  std::vector<std::uint32_t> refined(dfa.size());
  Key signature(dfa.width + 1);
  for (std::size_t count = 0;;) {
    fst::SequenceInterner<std::uint32_t> signatures;
    for (std::uint32_t state = 0; state < dfa.size(); ++state) {
      for (std::size_t label = 0; label < dfa.width; ++label) {
        signature[label] = blocks[dfa.step(state, label)];
      }
      signature.back() = blocks[state];
      refined[state] = signatures.intern(signature).id;
    }
    if (signatures.size() == count) return refined;
    count = signatures.size();
    blocks.swap(refined);
  }
}

}  // namespace

Exploration explore(const Key& start, std::size_t width, const Successor& successor,
                    const fst::Limit& limit) {
  Exploration result;
  result.dfa.width = width;
  result.keys.intern(start);
  Key key;
  Key next;
  for (std::size_t state = 0; state < result.keys.size(); ++state) {
    key.assign(result.keys[state].begin(), result.keys[state].end());
    for (std::size_t label = 0; label < width; ++label) {
      next.clear();
      successor(key, label, next);
      result.dfa.next.push_back(result.keys.intern(next).id);
    }
    limit.check("tabulation", result.keys.size(),
                result.keys.size() * width + result.keys.item_count());
  }
  result.dfa.values.resize(result.keys.size());
  return result;
}

Dfa tabulate(Transducer acceptor, std::size_t width) {
  const Transducer machine = fst::determinize(fst::remove_weights(std::move(acceptor)), kSizeLimit);
  const auto sink = static_cast<std::uint32_t>(machine.state_count());
  kSizeLimit.check("tabulation", sink, sink * width);
  Dfa dfa{width, machine.has_start() ? index_of(machine.start()) : sink,
          std::vector<std::uint32_t>((sink + 1) * width, sink),
          std::vector<std::uint32_t>(sink + 1)};
  for (const fst::StateId state : machine.states()) {
    dfa.values[index_of(state)] = machine.is_final(state) ? 1 : 0;
    for (const auto& arc : machine.arcs(state)) {
      dfa.next[index_of(state) * width + arc.input] = index_of(arc.next);
    }
  }
  return dfa;
}

Transducer acceptor_of(const Dfa& dfa) {
  Transducer acceptor;
  acceptor.add_states(dfa.size());
  acceptor.set_start(fst::state_at(dfa.start));
  for (const fst::StateId state : acceptor.states()) {
    if (dfa.values[index_of(state)] != 0) acceptor.set_final(state);
    for (fst::Label label = kOtherClass; label < dfa.width; ++label) {
      const fst::StateId next = fst::state_at(dfa.step(index_of(state), label));
      acceptor.add_arc(state, {label, label, Weight::one(), next});
    }
  }
  return acceptor;
}

Dfa product(const Dfa& first, const Dfa& second,
            const std::function<std::uint32_t(std::uint32_t, std::uint32_t)>& value) {
  Exploration pairs = explore({first.start, second.start}, first.width,
                              [&](const Key& pair, std::size_t label, Key& next) {
                                next = {first.step(pair[0], label), second.step(pair[1], label)};
                              });
  for (std::size_t state = 0; state < pairs.dfa.size(); ++state) {
    const auto pair = pairs.keys[state];
    pairs.dfa.values[state] = value(first.values[pair[0]], second.values[pair[1]]);
  }
  return minimized(pairs.dfa);
}

Dfa minimized(const Dfa& dfa) {
  constexpr std::uint32_t kUnreached = 0xFFFFFFFF;
  const std::vector<std::uint32_t> blocks = equivalence_blocks(dfa);
  std::vector<std::uint32_t> numbers(dfa.size(), kUnreached);
  std::vector<std::uint32_t> representatives{dfa.start};
  numbers[blocks[dfa.start]] = 0;
  Dfa result{dfa.width, 0, {}, {}};
  while (result.size() < representatives.size()) {
    const std::uint32_t state = representatives[result.size()];
    result.values.push_back(dfa.values[state]);
    for (std::size_t label = 0; label < dfa.width; ++label) {
      const std::uint32_t next = dfa.step(state, label);
      std::uint32_t& number = numbers[blocks[next]];
      if (number == kUnreached) {
        number = static_cast<std::uint32_t>(representatives.size());
        representatives.push_back(next);
      }
      result.next.push_back(number);
    }
  }
  return result;
}

}  // namespace langdu::rules
