#include "data-tools/translate/routing.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

namespace langdu::eval {
namespace {

constexpr std::size_t kPercentPerRow = 10;
constexpr std::size_t kPercentPerPoint = 2;

// The plot's frame, in pixels.
constexpr double kLeft = 56;
constexpr double kRight = 476;
constexpr double kTop = 16;
constexpr double kBottom = 316;

double percent_correct(const RoutingCurve& curve, std::size_t percent_rejected) {
  return 100 * curve.correct(percent_rejected).share().value.value_or(0);
}

class RoutingCanvas {
 public:
  explicit RoutingCanvas(std::span<const RoutingCurve> curves) {
    for (const RoutingCurve& curve : curves) {
      for (std::size_t x = 0; x <= kMostPercentRejected; x += kPercentPerPoint) {
        floor_ = std::min(floor_, static_cast<int>(percent_correct(curve, x)) / 10 * 10);
      }
    }
  }

  std::string grid() const {
    std::string svg;
    for (std::size_t x = 0; x <= kMostPercentRejected; x += kPercentPerRow) {
      svg += fmt::format(R"(<path stroke="#ddd" d="M{0:.0f} {1}V{2}"/>)"
                         R"(<text x="{0:.0f}" y="{2}" dy="18" text-anchor="middle">{3}</text>)"
                         "\n",
                         across(x), kTop, kBottom, x);
    }
    for (int y = floor_; y <= 100; y += 10) {
      svg += fmt::format(R"(<path stroke="#ddd" d="M{1} {0:.0f}H{2}"/>)"
                         R"(<text x="{1}" y="{0:.0f}" dx="-6" dy="4" text-anchor="end">{3}</text>)"
                         "\n",
                         down(y), kLeft, kRight, y);
    }
    return svg;
  }

  // The curve, and its line in the legend. The models with phrases are the dashed ones.
  std::string line(const RoutingCurve& curve, std::size_t index) const {
    constexpr std::array kColours = {"#d55e00", "#0072b2", "#009e73"};
    const double legend = kTop + 10 + 20.0 * index;
    std::string path;
    for (std::size_t x = 0; x <= kMostPercentRejected; x += kPercentPerPoint) {
      path += fmt::format("{}{:.0f} {:.1f}", x == 0 ? 'M' : 'L', across(x),
                          down(percent_correct(curve, x)));
    }
    return fmt::format(R"(<path fill="none" stroke="{0}" stroke-width="2"{1} d="{2}M{3} {4}h28"/>)"
                       R"(<text x="{3}" y="{4}" dx="34" dy="4">{5}</text>)"
                       "\n",
                       index == 0 ? "#000" : kColours[(index - 1) % kColours.size()],
                       index > kColours.size() ? R"( stroke-dasharray="5 3")" : "", path,
                       kRight + 16, legend, curve.name());
  }

 private:
  static double across(std::size_t percent) {
    return kLeft + (kRight - kLeft) * percent / kMostPercentRejected;
  }
  double down(double percent) const {
    return kBottom - (kBottom - kTop) * (percent - floor_) / (100 - floor_);
  }

  int floor_ = 90;
};

}  // namespace

RoutingCurve::RoutingCurve(std::string name, std::vector<RoutedCall> calls)
    : name_(std::move(name)), calls_(std::move(calls)) {
  std::stable_sort(calls_.begin(), calls_.end(),
                   [](const auto& a, const auto& b) { return a.confidence > b.confidence; });
}

Ratio RoutingCurve::correct(std::size_t percent_rejected) const {
  Ratio ratio{0, calls_.size() - calls_.size() * percent_rejected / 100};
  for (std::size_t i = 0; i < ratio.whole; ++i) ratio.part += calls_[i].is_correct ? 1 : 0;
  return ratio;
}

Report routing_report(std::span<const RoutingCurve> curves) {
  Section accuracy{"scores", "Routing without rejection", {"input", "calls", "accuracy", "kept"}};
  Section rejection{"rejection", "Correct among the calls that are accepted", {"false_rejections"}};
  for (const RoutingCurve& curve : curves) {
    const Ratio all = curve.correct(0);
    const Ratio kept{all.part, curves.front().correct(0).part};
    accuracy.rows.push_back({curve.name(), all.whole, all.share(), kept.share()});
    rejection.columns.push_back(curve.name());
  }
  for (std::size_t percent = 0; percent <= kMostPercentRejected; percent += kPercentPerRow) {
    std::vector<Cell>& row = rejection.rows.emplace_back(1, Ratio{percent, 100}.share());
    for (const RoutingCurve& curve : curves) row.emplace_back(curve.correct(percent).share());
  }
  return {"routing", {std::move(accuracy), std::move(rejection)}};
}

std::string routing_plot(std::span<const RoutingCurve> curves) {
  const RoutingCanvas canvas(curves);
  std::string svg = R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="620" viewBox="0 0 620 364"
 font-family="sans-serif" font-size="13">
<title>Call routing: false rejections against correct classifications</title>
<rect width="620" height="364" fill="#fff"/>
<text x="266" y="354" text-anchor="middle">False rejections (%)</text>
<text transform="rotate(-90)" x="-166" y="18" text-anchor="middle">Correct classifications (%)</text>
)svg" + canvas.grid();
  for (std::size_t i = 0; i < curves.size(); ++i) svg += canvas.line(curves[i], i);
  return svg + "</svg>\n";
}

}  // namespace langdu::eval
