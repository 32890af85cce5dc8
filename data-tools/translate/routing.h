#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "data-tools/eval/scores.h"

namespace langdu::eval {

struct RoutedCall {
  double confidence = 0;
  bool is_correct = false;
};

/// How a router fares on one rendering of the calls, as it rejects more and more of the least
/// confident. Every call has a type, so each rejection is false.
class RoutingCurve {
 public:
  RoutingCurve(std::string name, std::vector<RoutedCall> calls);

  const std::string& name() const { return name_; }

  /// The correct ones among the calls that are accepted.
  Ratio correct(std::size_t percent_rejected) const;

 private:
  std::string name_;
  std::vector<RoutedCall> calls_;  // The most confident first.
};

inline constexpr std::size_t kMostPercentRejected = 60;

/// The first curve is that of the true text, with which the others are compared.
Report routing_report(std::span<const RoutingCurve> curves);

/// False rejections against correct classifications (the paper's figure 7), as an SVG file.
std::string routing_plot(std::span<const RoutingCurve> curves);

}  // namespace langdu::eval
