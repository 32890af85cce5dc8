#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "data-tools/cli/html.h"
#include "data-tools/eval/report.h"

namespace langdu::eval {
namespace {

constexpr std::string_view kHead = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
section { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .25rem .7rem; text-align: left; vertical-align: top; white-space: nowrap }
th { border-bottom: 2px solid #888 }
td { border-bottom: 1px solid #8884 }
.number { text-align: right }
small { display: inline-block; min-width: 3em; color: #777 }
mark { background: #fc36; color: inherit; padding: 0 .1em }
figure { margin: 1rem 0 }
svg { max-width: 100%; fill: currentColor; font-size: 13px }
svg .grid { stroke: #8884 }
svg .leader { stroke: #888 }
svg circle { fill: #27b; stroke: #27b; stroke-width: 2 }
svg circle.hollow { fill: none; stroke: #d60 }
</style>
)";

using cli::escaped;

std::string cell_html(const Cell& cell) {
  const auto* const excerpts = std::get_if<std::vector<Excerpt>>(&cell);
  if (excerpts == nullptr) return escaped(cell_text(cell));
  std::string html;
  for (const Excerpt& excerpt : *excerpts) {
    html +=
        fmt::format("<div lang=\"zh\"><small>{}</small> {}<mark>{}</mark>{}</div>", excerpt.line,
                    escaped(excerpt.before), escaped(excerpt.focus), escaped(excerpt.after));
  }
  return html;
}

std::string table_html(const Section& section) {
  const auto tagged = [&](std::string_view tag, std::size_t column, const std::string& html) {
    return fmt::format("<{0}{1}>{2}</{0}>", tag,
                       is_numeric(section, column) ? " class=\"number\"" : "", html);
  };
  std::string html = "<table>\n<tr>";
  for (std::size_t i = 0; i < section.columns.size(); ++i) {
    html += tagged("th", i, escaped(heading_of(section.columns[i])));
  }
  for (const std::vector<Cell>& row : section.rows) {
    html += "</tr>\n<tr>";
    for (std::size_t i = 0; i < row.size(); ++i) html += tagged("td", i, cell_html(row[i]));
  }
  return html + "</tr>\n</table>\n";
}

// A square of pixels with the origin at its centre, wide enough for all the points.
class Canvas {
 public:
  explicit Canvas(const std::vector<Point>& points) {
    double farthest = 0.01;
    for (const Point& point : points) {
      farthest = std::max({farthest, std::abs(point.x), std::abs(point.y)});
    }
    step_ = std::pow(10, std::floor(std::log10(farthest)));
    if (farthest < 2 * step_) step_ /= 2;
    steps_ = static_cast<int>(farthest / step_) + 1;
    for (const Point& point : points) dots_.push_back(pixel_of(point));
  }

  std::string grid() const {
    std::string svg;
    for (int i = -steps_; i <= steps_; ++i) {
      svg += fmt::format(R"(<path class="grid" d="M{0:.1f} {2}V{3}M{2} {1:.1f}H{3}"/>)"
                         R"(<text x="{0:.1f}" y="{4}" text-anchor="middle">{6:g}</text>)"
                         R"(<text x="{5}" y="{1:.1f}" dy="4" text-anchor="end">{6:g}</text>)"
                         "\n",
                         pixels(i * step_), -pixels(i * step_), -kHalf, kHalf, kHalf + 18,
                         -kHalf - 6, i * step_);
    }
    return svg;
  }

  // A label moves down until it covers no dot and no earlier label, and a line leads to it.
  std::string marker(const Point& point) {
    const Pixel dot = pixel_of(point);
    Pixel label{dot.x + 10, dot.y};
    const auto covers_dot = [&](const Pixel& other) {
      return other.x > dot.x && other.x < dot.x + kLabelWidth && std::abs(other.y - label.y) < 11;
    };
    const auto covers_label = [&](const Pixel& other) {
      return std::abs(other.x - label.x) < kLabelWidth && std::abs(other.y - label.y) < 13;
    };
    while (std::any_of(dots_.begin(), dots_.end(), covers_dot) ||
           std::any_of(labels_.begin(), labels_.end(), covers_label)) {
      ++label.y;
    }
    labels_.push_back(label);
    return fmt::format(R"(<path class="leader" d="M{1:.1f} {2:.1f}L{3:.1f} {4:.1f}"/>)"
                       R"(<circle{0} cx="{1:.1f}" cy="{2:.1f}" r="4"/>)"
                       R"(<text x="{3:.1f}" y="{4:.1f}" dx="2" dy="4">{5}</text>)"
                       "\n",
                       point.hollow ? R"( class="hollow")" : "", dot.x, dot.y, label.x, label.y,
                       escaped(point.label));
  }

 private:
  struct Pixel {
    double x = 0;
    double y = 0;
  };

  static constexpr int kHalf = 240;
  static constexpr int kLabelWidth = 80;

  double pixels(double value) const { return value * kHalf / (steps_ * step_); }

  Pixel pixel_of(const Point& point) const { return {pixels(point.x), -pixels(point.y)}; }

  double step_ = 0;
  int steps_ = 0;
  std::vector<Pixel> dots_;
  std::vector<Pixel> labels_;
};

std::string plot_html(Plot plot) {
  Canvas canvas(plot.points);
  std::string html = R"(<figure><svg role="img" width="660" viewBox="-310 -255 660 545">)";
  html += canvas.grid();
  std::stable_sort(plot.points.begin(), plot.points.end(),
                   [](const Point& a, const Point& b) { return a.y > b.y; });
  for (const Point& point : plot.points) html += canvas.marker(point);
  return html + fmt::format(
                    R"(<text y="282" text-anchor="middle">{}</text>)"
                    R"svg(<text transform="rotate(-90)" y="-292" text-anchor="middle">{}</text>)svg"
                    "</svg><figcaption>{}</figcaption></figure>\n",
                    escaped(plot.x_label), escaped(plot.y_label), escaped(plot.legend));
}

}  // namespace

std::string to_html(const Report& report) {
  std::string html = fmt::format("{0}<title>langdu eval {1}</title>\n<h1>langdu eval {1}</h1>\n",
                                 kHead, escaped(report.measure));
  for (const Section& section : report.sections) {
    if (section.rows.empty()) continue;
    html += fmt::format("<section>\n<h2>{}</h2>\n{}{}</section>\n", escaped(section.title),
                        section.plot ? plot_html(*section.plot) : "", table_html(section));
  }
  return html + "</html>\n";
}

}  // namespace langdu::eval
