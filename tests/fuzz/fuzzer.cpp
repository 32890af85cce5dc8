#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

// One program holds all the targets, since each would take long to link.
const Target& chosen_target() {
  const char* const name = std::getenv("LANGDU_FUZZ_TARGET");
  const auto* const found = std::ranges::find(kTargets, name != nullptr ? name : "", &Target::name);
  if (found == kTargets.end()) throw std::invalid_argument("LANGDU_FUZZ_TARGET names no target");
  return *found;
}

}  // namespace
}  // namespace langdu::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto run = langdu::fuzz::chosen_target().run;
  run({reinterpret_cast<const char*>(data), size});
  return 0;
}
