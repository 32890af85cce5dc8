#include "tests/support/shell.h"

#include <fmt/core.h>
#include <sys/wait.h>

#include <cstdlib>

#include "core/text/text_file.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {

Outcome shell(std::string_view line, std::string_view input) {
  const TemporaryFolder folder;
  const std::string command =
      fmt::format("PATH='{}':\"$PATH\" bash -o pipefail '{}' <'{}' >'{}' 2>'{}'", LANGDU_BUILD_DIR,
                  folder.write("script", line), folder.write("input", input), folder / "output",
                  folder / "errors");
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_bytes(folder / "output"),
          read_bytes(folder / "errors")};
}

std::string source_path(std::string_view name) {
  return fmt::format("{}/{}", LANGDU_SOURCE_DIR, name);
}

std::string build_path(std::string_view name) {
  return fmt::format("{}/{}", LANGDU_BUILD_DIR, name);
}

}  // namespace langdu::test
