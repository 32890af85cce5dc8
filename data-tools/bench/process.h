#pragma once

#include <string>
#include <vector>

namespace langdu::bench {

struct Run {
  double seconds = 0;  ///< On the wall clock, from before the start until after the exit.
  std::string output;
  double peak_megabytes = 0;
};

/// Runs a program from the PATH, and throws unless it succeeds. Its peak memory is never less than
/// this process's own at the time of the call.
Run run_program(std::vector<std::string> arguments);

/// Processor time, which other work on the machine disturbs less than it does the wall clock.
double thread_seconds();
double wall_seconds();

}  // namespace langdu::bench
