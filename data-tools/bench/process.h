#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

namespace langdu::bench {

/// A running program from the PATH, whose standard input and output are ours.
class Process {
 public:
  explicit Process(std::vector<std::string> arguments);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  /// Ends the program's input, and waits for it.
  ~Process();

  /// These throw if the program has ended.
  void send(std::string_view bytes) const;
  std::string receive_line() const;

  /// Waits for the program, and throws unless it succeeded. Returns its peak resident megabytes,
  /// which are never less than this process's own were when it started the program.
  double finish();

 private:
  [[noreturn]] void throw_failed() const;

  std::string name_;
  int socket_ = -1;
  pid_t id_ = 0;
};

}  // namespace langdu::bench
