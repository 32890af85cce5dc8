#include "data-tools/read/jobs.h"

#include <fmt/core.h>

#include <system_error>
#include <utility>

#include "core/error.h"

namespace langdu::cli {
namespace {

// Enough that no thread runs dry while another is slow with the oldest batch.
constexpr std::size_t kBatchesPerJob = 4;
// Only lines that are far longer than a batch reach this.
constexpr std::size_t kBytesPerJob = std::size_t{4} << 20U;

}  // namespace

Jobs::Jobs(std::size_t count, Answer answer, Deliver deliver)
    : answer_(std::move(answer)), deliver_(std::move(deliver)) {
  try {
    for (std::size_t job = 0; count > 1 && job < count; ++job) {
      threads_.emplace_back([this, job](const std::stop_token& stop) { work(job, stop); });
    }
  } catch (const std::system_error& error) {
    throw Error(Fault::kLimit, fmt::format("cannot start {} jobs: {}", count, error.what()));
  }
}

void Jobs::submit(Batch batch) {
  if (has_failed_) return;
  if (threads_.empty()) {
    answer_(0, batch);
    return deliver(batch);
  }
  bytes_under_way_ += batch.text.size();
  {
    const std::lock_guard lock(mutex_);
    slots_.push_back({std::move(batch)});
  }
  submitted_.notify_one();
  while (slots_.size() >= kBatchesPerJob * threads_.size() ||
         bytes_under_way_ > kBytesPerJob * threads_.size()) {
    deliver_oldest();
  }
}

bool Jobs::deliver_oldest() {
  if (has_failed_ || slots_.empty()) return false;
  std::unique_lock lock(mutex_);
  answered_.wait(lock, [&] { return slots_.front().is_answered; });
  const Batch batch = std::move(slots_.front().batch);
  slots_.pop_front();
  --taken_;
  lock.unlock();
  bytes_under_way_ -= batch.text.size();
  deliver(batch);
  return true;
}

void Jobs::deliver(const Batch& batch) {
  has_failed_ = true;
  deliver_(batch);
  has_failed_ = false;
}

void Jobs::work(std::size_t job, const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  while (submitted_.wait(lock, stop, [&] { return taken_ < slots_.size(); }) &&
         !stop.stop_requested()) {
    Slot& slot = slots_[taken_++];
    lock.unlock();
    answer_(job, slot.batch);
    lock.lock();
    slot.is_answered = true;
    if (&slot == &slots_.front()) answered_.notify_one();
  }
}

}  // namespace langdu::cli
