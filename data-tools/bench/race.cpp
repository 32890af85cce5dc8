#include "data-tools/bench/race.h"

#include <algorithm>
#include <ctime>
#include <limits>

#include "data-tools/cli/output.h"

namespace langdu::bench {
namespace {

double seconds_on(clockid_t clock) {
  timespec now{};
  ::clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

}  // namespace

double thread_seconds() { return seconds_on(CLOCK_THREAD_CPUTIME_ID); }
double wall_seconds() { return seconds_on(CLOCK_MONOTONIC); }

std::vector<double> race(const std::vector<Contender>& contenders, std::size_t rounds) {
  std::vector<double> best(contenders.size(), std::numeric_limits<double>::infinity());
  const Progress progress = cli::progress_bar();
  const std::size_t turns = rounds * contenders.size();
  for (std::size_t turn = 0; turn < turns; ++turn) {
    const std::size_t index = turn % contenders.size();
    progress.report(contenders[index].name, turn, turns);
    best[index] = std::min(best[index], contenders[index].run());
  }
  return best;
}

}  // namespace langdu::bench
