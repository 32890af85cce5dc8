#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace langdu::bench {

/// Processor time, which other work on the machine disturbs less than it does the wall clock.
double thread_seconds();
double wall_seconds();

template <class Work>
double time_of(Work work, double (*clock)() = thread_seconds) {
  const double start = clock();
  work();
  return clock() - start;
}

struct Contender {
  std::string name;
  /// Does the work once, and returns the seconds that it alone took.
  std::function<double()> run;
};

/// Each contender's best time. They take turns, so that a slow spell of the machine hits them all.
std::vector<double> race(const std::vector<Contender>& contenders, std::size_t rounds);

}  // namespace langdu::bench
