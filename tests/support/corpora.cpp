#include "tests/support/corpora.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>

#include "tests/support/shell.h"

namespace langdu::test {

std::optional<std::string> corpus(std::string_view name) {
  const char* const chosen = std::getenv("LANGDU_CORPORA");
  std::string path =
      fmt::format("{}/{}", chosen != nullptr ? chosen : source_path("../shared/corpora"), name);
  if (::access(path.c_str(), R_OK) == 0) return path;
  fmt::print("skipped a test: {} is missing; LANGDU_CORPORA names the corpora's folder\n", path);
  return std::nullopt;
}

}  // namespace langdu::test
