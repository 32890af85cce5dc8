#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/fst.h"
#include "core/fst/search.h"
#include "core/learning/pair_model.h"

namespace langdu::learning {

/// The beam search of word ∘ model, specialised. It moves back through the word and takes the
/// states at each position cheapest first, which also settles units that read nothing. Time is
/// linear in the word and in `beam.states`. It belongs to one thread, and `best` allocates nothing
/// once it is warm.
class PairDecoder {
 public:
  struct Result {
    std::span<const Label> output;  ///< Lasts until the next call.
    double cost = 0;                ///< Of the word and the output; infinite if there is no path.
  };

  /// With kShared, a state's back-off stops at a history that a cheaper one at the same position
  /// has been through. That saves a third of the work, and loses only paths that are unlikely to
  /// win.
  enum class Backoff : bool { kExact, kShared };

  explicit PairDecoder(Backoff backoff = Backoff::kExact) : backoff_(backoff) {}

  Result best(const PairModel& model, std::span<const Label> word, const fst::Beam& beam);

  /// The acceptor of the outputs whose paths stayed in the beam.
  fst::Fst<fst::Tropical> lattice(const PairModel& model, std::span<const Label> word,
                                  const fst::Beam& beam);

 private:
  /// A way to a state at some position. The cheapest becomes that state's node.
  struct Arrival {
    float cost;
    fst::StateId state;
    std::uint32_t from;  ///< A node.
    Label unit;

    bool operator<(const Arrival& other) const { return cost > other.cost; }
  };
  struct Detour {
    Arrival arrival;
    std::uint32_t to;
  };
  struct Position {
    std::vector<Arrival> heap;  ///< In no order until the search reaches the position.
    float bound = fst::kInfinity;
  };

  struct Passage {
    fst::StateId history{};
    float spent = fst::kInfinity;
  };

  /// The units that read one stretch of the word, and the position to which they lead.
  struct Choice {
    PairModel::LabelRange units;
    Position* target;
  };

  void search(const PairModel& model, std::span<const Label> word, bool keep_detours);
  void settle(const PairModel& model, std::span<const Label> rest, bool keep_detours);
  static void reach(const ngram::Model& grams, Position& position);
  void extend(const ngram::Model& grams, std::span<const Choice> choices);
  void take(const ngram::Model& grams, std::span<const ngram::Model::Transition> transitions,
            const Choice& choice, float spent);

  bool is_first_through(fst::StateId history, float spent);

  Backoff backoff_;
  std::array<Passage, 64> passages_{};  // At this position, by their histories' low bits.
  fst::Beam beam_;
  PairModel::LabelRange insertions_{};             // The units that read nothing.
  std::array<Position, kLongestChunk + 1> ahead_;  // This position and those that a unit reaches.
  std::vector<Arrival> nodes_;
  std::uint32_t first_here_ = 0;  // The first node of this position.
  std::vector<Detour> detours_;
  std::vector<std::uint64_t> taken_;  // For each unit, the last extension that took it.
  std::uint64_t extension_ = 0;
  Labels output_;
};

/// Adds a path of arcs, the first with the cost, that reads and writes a unit's labels.
void add_unit(fst::Fst<fst::Tropical>& machine, fst::StateId from, const Unit& unit, float cost,
              fst::StateId to);

}  // namespace langdu::learning
