#include "data-tools/polyphones/regression.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <unordered_map>

namespace langdu::polyphones {
namespace {

using readings::Feature;
using readings::Look;
using readings::Testimony;
using readings::Weights;

constexpr int kPasses = 8;
constexpr double kRate = 0.25;
constexpr double kPenalty = 0.05;
constexpr int kLeastCost = 8;

// How freely a look's parameters move: the root of their prior variance.
double scale_of(Look look) {
  switch (look) {
    case Look::kNear: return 0.4;
    case Look::kSecondBefore:
    case Look::kSecondAfter:
    case Look::kVerbBefore:
    case Look::kVerbAfter:
    case Look::kTagsAfter: return 0.7;
    default: return 1;
  }
}

// How much a chosen case may move a look's parameters. It must overcome the prior, not change it.
double pull_of_chosen(Look look) {
  switch (look) {
    case Look::kBias:
    case Look::kListed:
    case Look::kTag: return 0;
    case Look::kTagBefore:
    case Look::kTagAfter:
    case Look::kTagsAround:
    case Look::kTagsAfter:
    case Look::kShape:
    case Look::kNear: return 0.1;
    default: return 1;
  }
}

class Regression {
 public:
  Regression(const std::vector<const Case*>& cases, const Weights& prior) {
    for (const ShortCost cost : prior.votes) parameters_.push_back({.prior = -cost / kCostsPerNat});
    for (const auto& [feature, reading, cost] : prior.specific) {
      parameters_[parameter_of(feature, reading)].prior = -cost / kCostsPerNat;
    }
    for (const Case* one : cases) {
      parameter_of({one->hanzi, Look::kBias}, one->reading);
      for (const Feature& feature : one->features) parameter_of(feature, one->reading);
    }
    for (const Case* one : cases) add(*one);
  }

  void pass(const std::vector<std::size_t>& order) {
    for (const std::size_t index : order) learn_from(problems_[index]);
  }

  std::size_t size() const { return problems_.size(); }

  Weights weights() const {
    Weights weights;
    for (std::size_t index = 0; index < parameters_.size(); ++index) {
      const Parameter& parameter = parameters_[index];
      const ShortCost cost = cost_of_nats(-parameter.value());
      if (index < Testimony::kKinds) {
        weights.votes[index] = cost;
      } else if (std::abs(cost) >= kLeastCost || parameter.feature.look == Look::kBias) {
        weights.specific.push_back({parameter.feature, parameter.reading, cost});
      }
    }
    return weights;
  }

 private:
  struct Parameter {
    Feature feature{};
    Pinyin reading{};
    double prior = 0;
    double scale = 1;
    double shift = 0;
    double squares = 0.1;  // Of its gradients so far.
    double uses = 0;

    double value() const { return prior + scale * shift; }
  };

  struct Term {
    std::uint32_t parameter;
    std::uint32_t arc;
    double pull;
  };

  // A case with its readings numbered. The right one is 0.
  struct Problem {
    double weight = 1;
    std::size_t arcs = 0;
    std::vector<Term> terms;
  };

  std::uint32_t parameter_of(const Feature& feature, Pinyin reading) {
    std::vector<std::uint32_t>& known = by_feature_[feature.key()];
    for (const std::uint32_t index : known) {
      if (parameters_[index].reading == reading) return index;
    }
    known.push_back(static_cast<std::uint32_t>(parameters_.size()));
    parameters_.push_back(
        {.feature = feature, .reading = reading, .scale = scale_of(feature.look)});
    return known.back();
  }

  void add(const Case& one) {
    std::vector<Pinyin> arcs = {one.reading};
    const auto arc_of = [&](Pinyin reading) {
      if (std::ranges::find(arcs, reading) == arcs.end()) arcs.push_back(reading);
      return static_cast<std::uint32_t>(std::ranges::find(arcs, reading) - arcs.begin());
    };
    for (const std::uint32_t index : by_feature_[Feature{one.hanzi, Look::kBias}.key()]) {
      arc_of(parameters_[index].reading);
    }
    Problem problem{one.weight, 0, {}};
    for (const readings::Vote& vote : one.votes)
      problem.terms.push_back({vote.kind, arc_of(vote.reading), one.is_chosen ? 0.0 : 1.0});
    for (const Feature& feature : one.features) {
      for (const std::uint32_t index : by_feature_[feature.key()]) {
        problem.terms.push_back({index, arc_of(parameters_[index].reading),
                                 one.is_chosen ? pull_of_chosen(feature.look) : 1});
      }
    }
    problem.arcs = arcs.size();
    if (problem.arcs == 1) return;
    for (const Term& term : problem.terms) ++parameters_[term.parameter].uses;
    problems_.push_back(std::move(problem));
  }

  void learn_from(const Problem& problem) {
    odds_.assign(problem.arcs, 0);
    for (const Term& term : problem.terms) odds_[term.arc] += parameters_[term.parameter].value();
    const double most = std::ranges::max(odds_);
    for (double& score : odds_) score = std::exp(score - most);
    const double total = std::accumulate(odds_.begin(), odds_.end(), 0.0);
    for (const Term& term : problem.terms) {
      Parameter& parameter = parameters_[term.parameter];
      const double error = odds_[term.arc] / total - (term.arc == 0 ? 1 : 0);
      const double gradient = problem.weight * term.pull * error * parameter.scale +
                              kPenalty * parameter.shift / parameter.uses;
      parameter.squares += gradient * gradient;
      parameter.shift -= kRate * gradient / std::sqrt(parameter.squares);
    }
  }

  std::vector<Parameter> parameters_;  // Those of the votes come first.
  std::unordered_map<std::uint64_t, std::vector<std::uint32_t>> by_feature_;
  std::vector<Problem> problems_;
  std::vector<double> odds_;
};

}  // namespace

Weights fit(const std::vector<const Case*>& cases, const Weights& prior) {
  Regression regression(cases, prior);
  std::vector<std::size_t> order(regression.size());
  std::iota(order.begin(), order.end(), 0);
  std::uint64_t state = 1;
  for (int pass = 0; pass < kPasses; ++pass) {
    for (std::size_t left = order.size(); left > 1; --left) {
      state = state * 6364136223846793005U + 1442695040888963407U;
      std::swap(order[left - 1], order[(state >> 33U) % left]);
    }
    regression.pass(order);
  }
  return regression.weights();
}

}  // namespace langdu::polyphones
