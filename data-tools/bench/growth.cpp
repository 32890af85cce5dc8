#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "data-tools/bench/measures.h"

namespace langdu::bench {
namespace {

constexpr std::size_t kMostBytesOnce = 100'000;
constexpr std::size_t kTimes = 10;

struct Run {
  std::string_view name;
  std::string_view unit;
};

// Each is repeated to fill one line.
constexpr std::array kRuns = {
    Run{"one repeated hanzi", "的"},
    Run{"numerals", "一"},
    Run{"digits", "1234567890"},
    Run{"third tones", "我很想买好酒"},
    Run{"Latin letters", "abcdefghij"},
    Run{"English words", "the quick fox "},
    Run{"punctuation", "，（“…—！"},
    Run{"Markdown marks", "*_[`(#~<"},
    Run{"emoji", "👍🏽👨‍👩‍👧😀"},
};

std::string repeated(std::string_view unit, std::size_t times) {
  std::string text;
  for (std::size_t count = 0; count < times; ++count) text += unit;
  return text;
}

// The first whole characters that `wanted` accepts.
template <class Wanted>
std::string beginning_of(std::string_view text, std::size_t bytes, Wanted wanted) {
  std::string beginning;
  for (std::size_t offset = 0; offset < text.size() && beginning.size() < bytes;) {
    const char32_t code = next_code_point(text, offset);
    if (wanted(code)) append_utf8(beginning, code);
  }
  return beginning;
}

std::string growth_row(const Setup& setup, std::string_view name, const std::string& once) {
  if (once.empty()) return "";
  const std::string tenfold = repeated(once, kTimes);
  const std::vector<double> best =
      race({our_format(setup.engine, split(once, '\n'), setup.format),
            our_format(setup.engine, split(tenfold, '\n'), setup.format)},
           setup.rounds);
  return fmt::format("{:<20}{:>9.1f}{:>9.1f}{:>9.1f}\n", name, best[0] * 1e3, best[1] * 1e3,
                     best[1] / best[0]);
}

}  // namespace

std::string growth(const Setup& setup) {
  const std::size_t bytes = std::min(setup.text.size(), kMostBytesOnce);
  const auto is_common_hanzi = [](char32_t code) { return code >= U'一' && code <= U'鿿'; };
  std::string report = fmt::format("{:<20}{:>9}{:>9}{:>9}\n", fmt::format("{} bytes, ms", bytes),
                                   "once", "tenfold", "ratio");
  report += growth_row(setup, "ordinary text",
                       beginning_of(setup.text, bytes, [](char32_t) { return true; }));
  report += growth_row(setup, "no punctuation", beginning_of(setup.text, bytes, is_common_hanzi));
  for (const Run& run : kRuns) {
    report += growth_row(setup, run.name, repeated(run.unit, bytes / run.unit.size()));
  }
  return report;
}

}  // namespace langdu::bench
