#include "tests/support/allocations.h"

#include <cstdint>
#include <cstdlib>
#include <new>

namespace langdu::test {
namespace {

std::size_t allocations = 0;
std::size_t first_failing = 0;
std::size_t end_of_failing = 0;

}  // namespace

std::size_t allocation_count() { return allocations; }

bool admit_allocation() {
  const std::size_t number = allocations++;
  return number < first_failing || number >= end_of_failing;
}

AllocationFailure::AllocationFailure(std::size_t spared, bool is_lasting)
    : first_(allocations + spared) {
  first_failing = first_;
  end_of_failing = is_lasting ? SIZE_MAX : first_ + 1;
}

AllocationFailure::~AllocationFailure() { end_of_failing = 0; }

}  // namespace langdu::test

// All the forms, since a sanitizer has its own for those that are left out.
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return langdu::test::admit_allocation() ? std::malloc(size == 0 ? 1 : size) : nullptr;
}
void* operator new(std::size_t size) {
  if (void* const memory = operator new(size, std::nothrow)) return memory;
  throw std::bad_alloc();
}
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new[](std::size_t size, const std::nothrow_t& tag) noexcept {
  return operator new(size, tag);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
void operator delete[](void* memory) noexcept { std::free(memory); }
void operator delete[](void* memory, std::size_t /*size*/) noexcept { std::free(memory); }
