#pragma once

#include <cstddef>

// A suite that has allocations.cpp among its sources has its operator new. For one thread.
namespace langdu::test {

/// How many there have been.
std::size_t allocation_count();

/// Counts an allocation, and tells whether it may succeed. For libraries with their own hooks.
bool admit_allocation();

/// While it lasts, one allocation fails: the one after the next `spared`, and if `is_lasting` all
/// after that too.
class AllocationFailure {
 public:
  AllocationFailure(std::size_t spared, bool is_lasting);
  AllocationFailure(const AllocationFailure&) = delete;
  AllocationFailure& operator=(const AllocationFailure&) = delete;
  ~AllocationFailure();

  bool has_happened() const { return allocation_count() > first_; }

 private:
  std::size_t first_;
};

}  // namespace langdu::test
