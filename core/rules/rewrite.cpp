#include "core/rules/rewrite.h"

#include <utility>
#include <vector>

#include "core/fst/project.h"
#include "core/fst/rational.h"
#include "core/fst/reverse.h"
#include "core/fst/trim.h"
#include "core/rules/class_map.h"

namespace langdu::rules {
namespace {

constexpr std::uint32_t kContextFollows = 1;
constexpr std::uint32_t kMatchFollows = 2;

/// Reads from the right, and marks where ρ and φρ begin.
Dfa marker(const Transducer& change, const Dfa& context) {
  const Transducer match =
      fst::concatenate(acceptor_of(context), fst::reverse(fst::project(change, fst::Side::kInput)));
  return product(context, tabulate(match, context.width), [](auto holds, auto matches) {
    return holds * kContextFollows + matches * kMatchFollows;
  });
}

/// Builds a rule that works from left to right. It guesses the state in which the marker arrives
/// from the right, and runs the marker backwards; a wrong guess does not end at the marker's start.
class RewriteBuilder {
 public:
  RewriteBuilder(const Transducer& change, const Dfa& behind, const Dfa& ahead, bool sees_output,
                 bool optional)
      : change_(change),
        behind_(behind),
        marker_(marker(change, ahead)),
        sees_output_(sees_output),
        optional_(optional),
        sources_(marker_.next.size()) {
    for (std::uint32_t state = 0; state < marker_.size(); ++state) {
      for (std::size_t label = kOtherClass; label < marker_.width; ++label) {
        sources_[marker_.step(state, label) * marker_.width + label].push_back(state);
      }
    }
  }

  Transducer build() && {
    from_ = result_.add_state();
    result_.set_start(from_);
    for (std::uint32_t guess = 0; guess < marker_.size(); ++guess) {
      add_arc({}, {behind_.start, guess, Phase::kMayBegin});
    }
    for (std::size_t i = 1; i < result_.state_count(); ++i) {
      from_ = fst::state_at(i);
      const Tuple tuple = tuples_[i - 1];
      if (tuple.inner == fst::kNoState) {
        expand_outside(tuple);
      } else {
        expand_inside(tuple);
      }
    }
    return fst::trim(std::move(result_));
  }

 private:
  enum class Phase : std::uint32_t { kMayBegin, kMustCopy, kReadNothing, kReadSomething };

  struct Tuple {
    std::uint32_t behind;
    std::uint32_t marker;
    Phase phase;
    fst::StateId inner = fst::kNoState;  ///< Of the change, within a match.
  };

  void expand_outside(const Tuple& at) {
    if (at.phase == Phase::kMayBegin && behind_.values[at.behind] != 0 &&
        (marker_.values[at.marker] & kMatchFollows) != 0) {
      add_arc({}, {at.behind, at.marker, Phase::kReadNothing, change_.start()});
      if (!optional_) return;
    }
    if (at.marker == marker_.start) result_.set_final(from_);
    for (fst::Label label = kOtherClass; label < marker_.width; ++label) {
      for (const std::uint32_t guess : sources_[at.marker * marker_.width + label]) {
        add_arc({label, label}, {behind_.step(at.behind, label), guess, Phase::kMayBegin});
      }
    }
  }

  void expand_inside(const Tuple& at) {
    if (change_.is_final(at.inner) && (marker_.values[at.marker] & kContextFollows) != 0) {
      const Phase phase = at.phase == Phase::kReadNothing ? Phase::kMustCopy : Phase::kMayBegin;
      add_arc({fst::kEpsilon, fst::kEpsilon, change_.final_weight(at.inner)},
              {at.behind, at.marker, phase});
    }
    for (const auto& arc : change_.arcs(at.inner)) {
      const fst::Label seen = sees_output_ ? arc.output : arc.input;
      const std::uint32_t behind =
          seen == fst::kEpsilon ? at.behind : behind_.step(at.behind, seen);
      if (arc.input == fst::kEpsilon) {
        add_arc(arc, {behind, at.marker, at.phase, arc.next});
        continue;
      }
      for (const std::uint32_t guess : sources_[at.marker * marker_.width + arc.input]) {
        add_arc(arc, {behind, guess, Phase::kReadSomething, arc.next});
      }
    }
  }

  void add_arc(fst::Arc<Weight> arc, const Tuple& to) {
    const fst::Interned found = tuples_.intern(to);
    arc.next = found.is_new ? result_.add_state() : fst::state_at(found.id + 1);
    result_.add_arc(from_, arc);
    kSizeLimit.check("rule compilation", result_.state_count(), ++arc_count_);
  }

  const Transducer& change_;
  const Dfa& behind_;
  Dfa marker_;
  bool sees_output_;
  bool optional_;
  std::vector<std::vector<std::uint32_t>> sources_;  // For each entry of the marker's table.
  fst::Interner<Tuple> tuples_;
  Transducer result_;
  fst::StateId from_ = fst::kNoState;
  std::size_t arc_count_ = 0;
};

}  // namespace

Transducer rewrite_transducer(const Transducer& change, const Dfa& left, const Dfa& right,
                              Direction direction, bool optional) {
  if (direction == Direction::kRightToLeft) {
    return fst::reverse(RewriteBuilder(fst::reverse(change), right, left, true, optional).build());
  }
  return RewriteBuilder(change, left, right, direction == Direction::kLeftToRight, optional)
      .build();
}

}  // namespace langdu::rules
