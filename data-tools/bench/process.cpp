#include "data-tools/bench/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <ctime>

#include "core/error.h"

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

Run run_program(std::vector<std::string> arguments) {
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t index = 0; index < arguments.size(); ++index)
    argv[index] = arguments[index].data();
  std::array<int, 2> pipe{};
  if (::pipe2(pipe.data(), O_CLOEXEC) != 0) throw_file_error("start", arguments[0]);
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_adddup2(&actions, pipe[1], STDOUT_FILENO);

  Run run;
  const double start = wall_seconds();
  pid_t child = 0;
  const int failure = ::posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  ::posix_spawn_file_actions_destroy(&actions);
  ::close(pipe[1]);
  std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = ::read(pipe[0], block.data(), block.size())) > 0;) {
    run.output.append(block.data(), static_cast<std::size_t>(size));
  }
  ::close(pipe[0]);
  errno = failure;
  if (failure != 0) throw_file_error("start", arguments[0]);

  int status = 0;
  rusage usage{};
  ::wait4(child, &status, 0, &usage);
  run.seconds = wall_seconds() - start;
  run.peak_megabytes = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
  if (status != 0) throw Error(Fault::kFile, fmt::format("{} failed", arguments[0]));
  return run;
}

}  // namespace langdu::bench
