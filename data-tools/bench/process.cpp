#include "data-tools/bench/process.h"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <utility>

#include "core/error.h"

namespace langdu::bench {

Process::Process(std::vector<std::string> arguments) : name_(arguments.at(0)) {
  std::vector<char*> argv(arguments.size() + 1);
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    argv[index] = arguments[index].data();
  }
  // Unlike a pipe, a socket can be written to without the risk of SIGPIPE.
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw_file_error("start", name_);
  }
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  const int failure = ::posix_spawnp(&id_, argv[0], &actions, nullptr, argv.data(), environ);
  ::posix_spawn_file_actions_destroy(&actions);
  ::close(ends[1]);
  socket_ = ends[0];
  if (failure == 0) return;
  ::close(socket_);
  errno = failure;
  throw_file_error("start", name_);
}

Process::~Process() {
  ::close(socket_);
  if (id_ != 0) ::waitpid(id_, nullptr, 0);
}

void Process::send(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t sent = ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent < 0) throw_failed();
    bytes.remove_prefix(static_cast<std::size_t>(sent));
  }
}

std::string Process::receive_line() const {
  std::string line;
  std::array<char, 4096> block{};
  while (!line.ends_with('\n')) {
    const ssize_t size = ::read(socket_, block.data(), block.size());
    if (size <= 0) throw_failed();
    line.append(block.data(), static_cast<std::size_t>(size));
  }
  line.pop_back();
  return line;
}

double Process::finish() {
  int status = 0;
  rusage usage{};
  ::wait4(std::exchange(id_, 0), &status, 0, &usage);
  if (status != 0) throw_failed();
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

void Process::throw_failed() const { throw Error(Fault::kFile, name_ + " failed"); }

}  // namespace langdu::bench
