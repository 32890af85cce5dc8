#include <fmt/core.h>

#include <algorithm>
#include <future>

#include "capi/boundary.h"
#include "data-tools/bench/measures.h"
#include "data-tools/bench/peers.h"

namespace langdu::bench {
namespace {

/// Charges the time since the last lap to a stage. It uses the wall clock, as reading processor
/// time takes longer than some stages do.
class Laps {
 public:
  struct Stage {
    std::string_view name;
    double seconds = 0;
  };

  void lap(std::string_view name) {
    const double now = wall_seconds();
    auto stage = std::ranges::find(stages_, name, &Stage::name);
    if (stage == stages_.end()) stage = stages_.insert(stage, {name});
    stage->seconds += now - last_;
    last_ = now;
  }

  const std::vector<Stage>& stages() const { return stages_; }

 private:
  std::vector<Stage> stages_;
  double last_ = wall_seconds();
};

std::vector<Laps::Stage> stages_of_round(const Formatter& formatter, const Texts& lines) {
  Laps laps;
  formatter.reader().reader.watch([&](std::string_view stage) { laps.lap(stage); });
  for (const std::string_view line : lines) {
    formatter(line);
    laps.lap("output");
  }
  formatter.reader().reader.watch({});
  return laps.stages();
}

// One of them alone, and then both at once, on the wall clock.
void enter_pair(const Contender& first, const Contender& second, std::vector<Contender>& entered) {
  const auto both = [first, second] {
    std::future<double> other = std::async(std::launch::async, second.run);
    first.run();
    other.get();
  };
  entered.push_back({first.name, [first] { return time_of(first.run, wall_seconds); }});
  entered.push_back({first.name, [both] { return time_of(both, wall_seconds); }});
}

}  // namespace

std::string throughput(const Setup& setup) {
  std::vector<Contender> contenders;
  if (!setup.peers.empty()) {
    for (const char* peer : kPeers) contenders.push_back(npm_peer(setup.peers, peer, setup.text));
  }
  contenders.push_back(icu_word_breaker(setup.lines));
  for (const std::string& format : setup.formats) {
    contenders.push_back(our_format(setup.engine, setup.lines, format));
  }
  const std::vector<double> best = race(contenders, setup.rounds);
  const double megabytes = static_cast<double>(setup.text.size()) / 1e6;
  std::string report =
      fmt::format("{:<20}{:>9}{:>9}  times {}\n", "", "seconds", "MB/s", contenders[0].name);
  for (std::size_t index = 0; index < contenders.size(); ++index) {
    report += fmt::format("{:<20}{:>9.3f}{:>9.2f}  {:.2f}\n", contenders[index].name, best[index],
                          megabytes / best[index], best[0] / best[index]);
  }
  return report;
}

std::string time_by_stage(const Setup& setup) {
  const Formatter formatter(setup.engine, setup.format);
  std::vector<Laps::Stage> best = stages_of_round(formatter, setup.lines);
  for (std::size_t round = 1; round < setup.rounds; ++round) {
    const std::vector<Laps::Stage> stages = stages_of_round(formatter, setup.lines);
    for (std::size_t index = 0; index < best.size(); ++index) {
      best[index].seconds = std::min(best[index].seconds, stages.at(index).seconds);
    }
  }
  double total = 0;
  for (const Laps::Stage& stage : best) total += stage.seconds;
  std::string report = fmt::format("{:<20}{:>9}{:>9}{:>9}\n", "Stages of " + setup.format,
                                   "seconds", "ns/byte", "share");
  for (const Laps::Stage& stage : best) {
    report += fmt::format("{:<20}{:>9.3f}{:>9.1f}{:>8.0f}%\n", stage.name, stage.seconds,
                          stage.seconds * 1e9 / static_cast<double>(setup.text.size()),
                          100 * stage.seconds / total);
  }
  return report;
}

// ICU shows what the machine itself gains. The threads read the same lines in opposite orders, so
// that neither fills the cache for the other.
std::string gain_from_threads(const Setup& setup) {
  const Texts backwards(setup.lines.rbegin(), setup.lines.rend());
  std::vector<Contender> contenders;
  enter_pair(our_format(setup.engine, setup.lines, setup.format),
             our_format(setup.engine, backwards, setup.format), contenders);
  enter_pair(icu_word_breaker(setup.lines), icu_word_breaker(backwards), contenders);
  const std::vector<double> best = race(contenders, setup.rounds);
  return fmt::format(
      "Two threads on one engine: {:.2f} times the throughput of one (ICU: {:.2f})\n",
      2 * best[0] / best[1], 2 * best[2] / best[3]);
}

}  // namespace langdu::bench
