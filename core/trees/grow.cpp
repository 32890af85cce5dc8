#include "core/trees/grow.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace langdu::trees {
namespace {

class Grower {
 public:
  Grower(const TrainingSet& set, const Objective& objective, const LearningOptions& options)
      : set_(set), objective_(objective), options_(options), width_(objective.width) {}

  GrownTree run(std::span<std::uint32_t> members) && {
    add_subtree(members, histogram_of(members), 0);
    return std::move(tree_);
  }

 private:
  /// For each question the sums over the members that answer yes, and last the sums over all.
  using Histogram = std::vector<double>;

  Histogram histogram_of(std::span<const std::uint32_t> members) const {
    Histogram histogram((set_.question_count + 1) * width_);
    std::vector<double> row(width_);
    const auto add_to = [&](std::size_t question) {
      double* const sums = &histogram[question * width_];
      for (std::size_t i = 0; i < width_; ++i) sums[i] += row[i];
    };
    for (const std::uint32_t member : members) {
      std::copy_n(&objective_.rows[member * width_], width_, row.begin());
      for (const QuestionId question : set_.examples[member].yeses) add_to(question);
      add_to(set_.question_count);
    }
    return histogram;
  }

  std::optional<QuestionId> best_question(std::span<const double> histogram) const {
    constexpr double kLeastGain = 1e-6;
    const std::span<const double> all = histogram.last(width_);
    const double least = std::max(options_.least_examples, kLeastGain);
    std::optional<QuestionId> best;
    double best_score = objective_.score(all);
    std::vector<double> no(width_);
    for (QuestionId question = 0; question < set_.question_count; ++question) {
      const std::span<const double> yes = histogram.subspan(question * width_, width_);
      if (yes[0] < least || all[0] - yes[0] < least) continue;
      for (std::size_t i = 0; i < width_; ++i) no[i] = all[i] - yes[i];
      const double score = objective_.score(yes) + objective_.score(no);
      if (score <= best_score + kLeastGain) continue;
      best = question;
      best_score = score;
    }
    return best;
  }

  void add_subtree(std::span<std::uint32_t> members, Histogram histogram, std::size_t depth) {
    const std::size_t at = tree_.size();
    const std::span<const double> sums = std::span(histogram).last(width_);
    tree_.push_back({0, 0, {sums.begin(), sums.end()}});
    const auto question = depth < options_.most_depth ? best_question(histogram) : std::nullopt;
    if (!question) return;
    const auto middle = std::stable_partition(members.begin(), members.end(), [&](auto member) {
      return set_.examples[member].answers(*question);
    });
    const std::span<std::uint32_t> yes(members.begin(), middle);
    const std::span<std::uint32_t> no(middle, members.end());

    // Only the smaller side is counted; the other is what remains.
    Histogram other = histogram_of(yes.size() < no.size() ? yes : no);
    for (std::size_t i = 0; i < other.size(); ++i) histogram[i] -= other[i];
    if (yes.size() < no.size()) histogram.swap(other);
    tree_[at].question = *question;
    add_subtree(yes, std::move(histogram), depth + 1);
    tree_[at].no = static_cast<std::uint32_t>(tree_.size());
    add_subtree(no, std::move(other), depth + 1);
  }

  const TrainingSet& set_;
  const Objective& objective_;
  const LearningOptions& options_;
  std::size_t width_;
  GrownTree tree_;
};

}  // namespace

bool Example::answers(QuestionId question) const {
  return std::binary_search(yeses.begin(), yeses.end(), question);
}

GrownTree grow(const TrainingSet& set, std::vector<std::uint32_t> members,
               const Objective& objective, const LearningOptions& options) {
  return Grower(set, objective, options).run(members);
}

float rounded_cost(double cost) { return static_cast<float>(std::round(cost * 1000) / 1000); }

}  // namespace langdu::trees
