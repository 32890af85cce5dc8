#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "core/fst/att.h"

namespace langdu::test {

/// Seeded, and the same with every standard library.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) { below(1); }

  std::uint32_t below(std::size_t bound) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<std::uint32_t>((state_ >> 33) % bound);
  }

 private:
  std::uint64_t state_;
};

/// Even in a cyclic machine, arcs that neither read nor write form no cycle.
struct Shape {
  std::size_t states = 5;
  std::size_t arcs = 10;
  fst::Label labels = 2;
  bool cyclic = false;
  bool acceptor = false;
  bool weighted = true;
  double least_cost = 0;
};

fst::Fst<fst::Tropical> random_costs(Dice& dice, const Shape& shape);

template <class W>
fst::Fst<W> random_fst(Dice& dice, const Shape& shape = {}) {
  return fst::convert<W>(random_costs(dice, shape));
}

/// From AT&T text with numeric labels.
template <class W = fst::Tropical>
fst::Fst<W> parse_fst(std::string_view text) {
  return fst::read_att<W>({"test.att", std::string(text)});
}

/// Pairs of strings and their costs, listed one by one. Label 1 is written "a".
class Relation {
 public:
  using Pair = std::pair<std::string, std::string>;
  static constexpr std::size_t kUnbounded = SIZE_MAX;

  /// Leaves out the pairs that have more than `most_labels` in all.
  Relation(bool idempotent, std::size_t most_labels)
      : idempotent_(idempotent), most_labels_(most_labels) {}

  void add(const Pair& pair, double cost);
  void add_paths(const fst::Fst<fst::Tropical>& fst);
  const std::map<Pair, double>& costs() const { return costs_; }

  /// Empty if the two agree, and else the first pair on which they do not.
  std::string difference_from(const Relation& other) const;

 private:
  void walk(const fst::Fst<fst::Tropical>& fst, fst::StateId state, const Pair& pair, double cost);

  bool idempotent_;
  std::size_t most_labels_;
  std::map<Pair, double> costs_;
};

std::string letters_of(const fst::Labels& labels);

/// Follows every path, using none of the algorithms under test.
template <class W>
Relation relation_of(const fst::Fst<W>& fst, std::size_t most_labels = Relation::kUnbounded) {
  Relation relation(fst::kIdempotent<W>, most_labels);
  relation.add_paths(fst::convert<fst::Tropical>(fst));
  return relation;
}

}  // namespace langdu::test

#define CHECK_SAME(first, second) CHECK((first).difference_from(second) == "")
