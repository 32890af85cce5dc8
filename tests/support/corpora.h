#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace langdu::test {

/// The path of a file below LANGDU_CORPORA. If it is missing, says that the test skips.
std::optional<std::string> corpus(std::string_view name);

}  // namespace langdu::test
