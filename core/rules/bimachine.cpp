#include "core/rules/bimachine.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "core/fst/reverse.h"
#include "core/rules/compiler.h"

namespace langdu::rules {
namespace {

using OutputFunction = std::function<ClassId(std::uint32_t, std::size_t, std::uint32_t)>;

constexpr fst::Limit kTableLimit{0xFFFF, 20'000'000};

/// Numbers the distinct rows of a matrix. Returns the first row that has each number.
std::vector<std::uint32_t> number_rows(
    std::vector<std::uint32_t>& numbers,
    const std::function<void(std::uint32_t, std::vector<ClassId>&)>& fill) {
  fst::SequenceInterner<ClassId> rows;
  std::vector<std::uint32_t> firsts;
  std::vector<ClassId> row;
  for (std::uint32_t i = 0; i < numbers.size(); ++i) {
    row.clear();
    fill(i, row);
    const fst::Interned found = rows.intern(row);
    if (found.is_new) firsts.push_back(i);
    numbers[i] = found.id;
  }
  return firsts;
}

/// Tabulates `output` for the `changing` letters, and merges the states that it treats alike.
Bimachine assemble(std::vector<std::uint16_t> letters, Dfa left, Dfa right,
                   const std::vector<std::size_t>& changing, const OutputFunction& output) {
  kTableLimit.check("the bimachine", std::max(left.size(), right.size()),
                    left.size() * right.size() * changing.size());
  const auto lefts = number_rows(left.values, [&](std::uint32_t l, std::vector<ClassId>& row) {
    for (const std::size_t letter : changing) {
      for (std::uint32_t r = 0; r < right.size(); ++r) row.push_back(output(l, letter, r));
    }
  });
  const auto rights = number_rows(right.values, [&](std::uint32_t r, std::vector<ClassId>& row) {
    for (const std::size_t letter : changing) {
      for (const std::uint32_t l : lefts) row.push_back(output(l, letter, r));
    }
  });
  std::vector<std::vector<ClassId>> outputs(left.width);
  for (const std::size_t letter : changing) {
    for (const std::uint32_t l : lefts) {
      for (const std::uint32_t r : rights) outputs[letter].push_back(output(l, letter, r));
    }
  }
  return {std::move(letters), minimized(left), minimized(right), rights.size(), std::move(outputs)};
}

Exploration subsets(const Transducer& machine, const Key& start, std::size_t width) {
  return explore(start, width, [&](const Key& states, std::size_t label, Key& next) {
    if (label < kOtherClass) next = states;
    for (const std::uint32_t state : states) {
      for (const auto& arc : machine.arcs(fst::state_at(state))) {
        if (arc.input == label) next.push_back(index_of(arc.next));
      }
    }
    std::sort(next.begin(), next.end());
    next.erase(std::unique(next.begin(), next.end()), next.end());
  });
}

std::vector<std::size_t> changing_labels(const Transducer& machine) {
  std::vector<std::size_t> labels;
  for (const fst::StateId state : machine.states()) {
    for (const auto& arc : machine.arcs(state)) {
      if (arc.input == fst::kEpsilon || arc.output == fst::kEpsilon) {
        throw Error(Fault::kInput, "this rule must write one symbol for each that it reads");
      }
      if (arc.input != arc.output) labels.push_back(arc.input);
    }
  }
  std::sort(labels.begin(), labels.end());
  labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
  return labels;
}

/// The left automaton knows the states that the start reaches, and the right one those that reach
/// an end, so the arcs between the two are those of the accepting paths.
Bimachine factorize(const Transducer& machine, const Alphabet& own, const Alphabet& alphabet) {
  const std::vector<std::size_t> changing = changing_labels(machine);
  Key finals;
  for (const fst::StateId state : machine.states()) {
    if (machine.is_final(state)) finals.push_back(index_of(state));
  }
  const Exploration left = subsets(machine, {index_of(machine.start())}, own.size());
  const Exploration right = subsets(fst::reverse(machine), finals, own.size());

  std::vector<std::uint16_t> letters(alphabet.size(), kOtherClass);
  for (std::size_t id = kOtherClass + 1; id < alphabet.size(); ++id) {
    letters[id] = own.class_of(alphabet.members(static_cast<ClassId>(id))[0].first);
  }
  const auto output = [&](std::uint32_t l, std::size_t letter, std::uint32_t r) {
    const auto ends = right.keys[r];
    fst::Label written = fst::kEpsilon;
    for (const std::uint32_t state : left.keys[l]) {
      for (const auto& arc : machine.arcs(fst::state_at(state))) {
        if (arc.input != letter) continue;
        if (!std::binary_search(ends.begin(), ends.end(), index_of(arc.next))) continue;
        if (written != fst::kEpsilon && written != arc.output) {
          throw Error(Fault::kInput, "this rule must have one result for each string");
        }
        written = arc.output;
      }
    }
    if (written == letter || written == fst::kEpsilon) return Bimachine::kUnchanged;
    return alphabet.class_of(own.members(static_cast<ClassId>(written))[0].first);
  };
  return assemble(std::move(letters), left.dfa, right.dfa, changing, output);
}

/// The second machine reads what the first writes, which depends on both sides. So a state of the
/// composed left automaton holds, for each state in which the first right automaton may arrive, the
/// state of the second left one; then that of the first left one. The right is its mirror image.
class BimachineComposer {
 public:
  BimachineComposer(const Bimachine& first, const Bimachine& second)
      : first_(first), second_(second) {
    for (std::size_t id = 0; id < first.letters.size(); ++id) {
      letters_.push_back(
          static_cast<std::uint16_t>(pairs_.intern({first.letters[id], second.letters[id]}).id));
    }
  }

  Bimachine compose(const fst::Limit& limit) const {
    const Exploration left = side(true, limit);
    const Exploration right = side(false, limit);
    std::vector<std::size_t> changing;
    for (std::size_t letter = 0; letter < pairs_.size(); ++letter) {
      const auto [own, next] = pairs_[letter];
      if (!first_.outputs[own].empty() || !second_.outputs[next].empty())
        changing.push_back(letter);
    }
    return assemble(letters_, left.dfa, right.dfa, changing,
                    [&](std::uint32_t l, std::size_t letter, std::uint32_t r) {
                      return output(left.keys[l], pairs_[letter], right.keys[r]);
                    });
  }

 private:
  using LetterPair = std::array<std::uint16_t, 2>;

  std::size_t second_letter(LetterPair pair, ClassId written) const {
    return written == Bimachine::kUnchanged ? pair[1] : second_.letters[written];
  }

  Exploration side(bool is_left, const fst::Limit& limit) const {
    const Dfa& near = is_left ? first_.left : first_.right;
    const Dfa& far = is_left ? first_.right : first_.left;
    const Dfa& follower = is_left ? second_.left : second_.right;
    const auto successor = [&](const Key& key, std::size_t letter, Key& next) {
      const LetterPair pair = pairs_[letter];
      next.resize(key.size());
      for (std::uint32_t other = 0; other < far.size(); ++other) {
        const ClassId written = is_left ? first_.output(key.back(), pair[0], other)
                                        : first_.output(other, pair[0], key.back());
        next[other] = follower.step(key[far.step(other, pair[0])], second_letter(pair, written));
      }
      next.back() = near.step(key.back(), pair[0]);
    };
    return explore(Key(far.size() + 1), pairs_.size(), successor, limit);
  }

  ClassId output(std::span<const std::uint32_t> left, LetterPair pair,
                 std::span<const std::uint32_t> right) const {
    const ClassId middle = first_.output(left.back(), pair[0], right.back());
    const ClassId last =
        second_.output(left[first_.right.step(right.back(), pair[0])], second_letter(pair, middle),
                       right[first_.left.step(left.back(), pair[0])]);
    return last == Bimachine::kUnchanged ? middle : last;
  }

  const Bimachine& first_;
  const Bimachine& second_;
  fst::Interner<LetterPair> pairs_;
  std::vector<std::uint16_t> letters_;
};

}  // namespace

Bimachine bimachine_of(const RuleFile& file, const Rule& rule, const Alphabet& alphabet) {
  if (rule.optional) throw Error(rule.place, "this rule must be obligatory");
  Compiler compiler(file, expressions_of(rule));
  const Transducer machine = compiler.compile(rule);
  return blaming(rule.place, [&] { return factorize(machine, compiler.alphabet(), alphabet); });
}

std::optional<Bimachine> compose(const Bimachine& first, const Bimachine& second,
                                 std::size_t most_states) {
  try {
    return BimachineComposer(first, second).compose({most_states, kSizeLimit.arcs});
  } catch (const Error& error) {
    if (error.fault() != Fault::kLimit) throw;
    return std::nullopt;
  }
}

}  // namespace langdu::rules
