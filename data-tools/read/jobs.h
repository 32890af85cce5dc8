#pragma once

#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "data-tools/read/batch.h"

namespace langdu::cli {

/// Has threads answer batches, and delivers them in order on the caller's thread, which therefore
/// does all input and output and meets every error where one job would. Only a few batches for each
/// thread are under way, so memory does not grow with the input. With one job there is no thread.
class Jobs {
 public:
  /// Takes the job's number. It must not throw.
  using Answer = std::function<void(std::size_t, Batch&)>;
  using Deliver = std::function<void(const Batch&)>;

  Jobs(std::size_t count, Answer answer, Deliver deliver);

  /// Delivers earlier batches first if too many are under way.
  void submit(Batch batch);

  /// Waits for the oldest batch and delivers it. Returns false if there is none. Once a delivery
  /// has thrown, there are no more.
  bool deliver_oldest();

 private:
  struct Slot {
    Batch batch;
    bool is_answered = false;
  };

  void work(std::size_t job, const std::stop_token& stop);
  void deliver(const Batch& batch);

  Answer answer_;
  Deliver deliver_;
  bool has_failed_ = false;
  std::size_t bytes_under_way_ = 0;

  std::mutex mutex_;
  std::condition_variable_any submitted_;
  std::condition_variable answered_;
  std::deque<Slot> slots_;  // Only the caller adds and removes them.
  std::size_t taken_ = 0;   // How many of the first slots a thread has begun.

  std::vector<std::jthread> threads_;  // Last, so that they stop before the rest goes.
};

}  // namespace langdu::cli
