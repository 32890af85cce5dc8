#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <limits>

/// Weights. `+` joins alternative paths, `*` extends a path and `/` undoes `*`. Each weight also
/// reads as a cost, the negative logarithm of a probability, and in each semiring `*` adds costs.
namespace langdu::fst {

inline constexpr float kInfinity = std::numeric_limits<float>::infinity();
inline constexpr double kInfiniteCost = std::numeric_limits<double>::infinity();

/// Algorithms take two costs that are this close to be the same.
inline constexpr double kCostTolerance = 1.0 / 16384;

/// A cost; of several paths, the cheapest counts.
struct Tropical {
  float value = 0;

  static constexpr Tropical zero() { return {kInfinity}; }
  static constexpr Tropical one() { return {0}; }
  static constexpr Tropical from_cost(double cost) { return {static_cast<float>(cost)}; }
  constexpr double cost() const { return value; }

  friend constexpr Tropical operator+(Tropical a, Tropical b) { return b.value < a.value ? b : a; }
  friend constexpr Tropical operator*(Tropical a, Tropical b) { return {a.value + b.value}; }
  friend constexpr Tropical operator/(Tropical a, Tropical b) { return {a.value - b.value}; }
  friend constexpr bool operator==(Tropical, Tropical) = default;
};

/// The cost of the sum of the probabilities that two costs stand for.
inline double log_sum(double a, double b) {
  const double least = std::min(a, b);
  return least == kInfiniteCost ? least : least - std::log1p(std::exp(-std::abs(a - b)));
}

/// A cost; the probabilities of several paths add up.
struct Log {
  float value = 0;

  static constexpr Log zero() { return {kInfinity}; }
  static constexpr Log one() { return {0}; }
  static constexpr Log from_cost(double cost) { return {static_cast<float>(cost)}; }
  constexpr double cost() const { return value; }

  friend Log operator+(Log a, Log b) { return from_cost(log_sum(a.value, b.value)); }
  friend constexpr Log operator*(Log a, Log b) { return {a.value + b.value}; }
  friend constexpr Log operator/(Log a, Log b) { return {a.value - b.value}; }
  friend constexpr bool operator==(Log, Log) = default;
};

/// A probability or a count, never negative.
struct Probability {
  float value = 1;

  static constexpr Probability zero() { return {0}; }
  static constexpr Probability one() { return {1}; }
  static Probability from_cost(double cost) { return {static_cast<float>(std::exp(-cost))}; }
  double cost() const { return -std::log(static_cast<double>(value)); }

  friend constexpr Probability operator+(Probability a, Probability b) {
    return {a.value + b.value};
  }
  friend constexpr Probability operator*(Probability a, Probability b) {
    return {a.value * b.value};
  }
  friend constexpr Probability operator/(Probability a, Probability b) {
    return {a.value / b.value};
  }
  friend constexpr bool operator==(Probability, Probability) = default;
};

/// The semirings for which the algorithms are instantiated.
template <class W>
concept Semiring =
    std::same_as<W, Tropical> || std::same_as<W, Log> || std::same_as<W, Probability>;

/// Whether w + w is w.
template <Semiring W>
inline constexpr bool kIdempotent = std::same_as<W, Tropical>;

template <Semiring W>
bool nearly_equal(W a, W b) {
  return a == b || std::abs(a.cost() - b.cost()) <= kCostTolerance;
}

}  // namespace langdu::fst

/// Expands a macro that explicitly instantiates templates, once for each semiring.
#define LANGDU_FOR_EACH_SEMIRING(INSTANTIATE) \
  INSTANTIATE(Tropical) INSTANTIATE(Log) INSTANTIATE(Probability)
