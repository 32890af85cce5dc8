#pragma once

#include <string_view>

namespace langdu::rules {

/// Which rule of its source a compiled rule is. The views lie in the image.
struct RuleOrigin {
  std::string_view name;   ///< Several rules may share one.
  std::string_view place;  ///< As in "dates.rules:12".
};

}  // namespace langdu::rules
