#include "core/fst/arc.h"

#include <string>

#include "core/error.h"

namespace langdu::fst {

void Limit::fail(const char* operation, bool by_states) const {
  const std::string bound =
      by_states ? std::to_string(states) + " states" : std::to_string(arcs) + " arcs";
  throw Error(Fault::kLimit, std::string(operation) + " passed its limit of " + bound +
                                 "; its result is larger than that, or infinite");
}

}  // namespace langdu::fst
