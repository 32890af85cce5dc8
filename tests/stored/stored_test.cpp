#include <fmt/core.h>

#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

// Each folder here holds files as one release stored them, and in session.txt the commands that use
// them, with what they print. The files never change; docs/stability.md has the promise.
namespace langdu::test {
namespace {

struct Exchange {
  std::string command;
  std::string output;
};

std::vector<Exchange> exchanges_in(const TextFile& session) {
  std::vector<Exchange> exchanges;
  for (const Line& line : lines_of(session)) {
    if (line.text.starts_with("$ ")) {
      exchanges.push_back({std::string(line.text.substr(2)), ""});
    } else if (!line.text.starts_with("# ")) {
      exchanges.at(exchanges.size() - 1).output.append(line.text) += '\n';
    }
  }
  return exchanges;
}

void check_release(const std::string& release) {
  const TemporaryFolder copy;
  REQUIRE(shell(fmt::format("cp -R '{}'/. '{}'", release, copy.path())).status == 0);
  const TextFile session = read_text_file(copy / "session.txt");
  const TextFile files{"ls", shell(fmt::format("ls -p '{}' | grep -v /", release)).output};
  for (const Line& file : lines_of(files)) {
    const bool is_used = file.text == "session.txt" || contains(session.text, file.text);
    CHECK_MESSAGE(is_used, "no command uses ", file.text);
  }
  for (const Exchange& exchange : exchanges_in(session)) {
    const Outcome outcome = shell(fmt::format("cd '{}' && {}", copy.path(), exchange.command));
    INFO(exchange.command, "\n", outcome.errors);
    CHECK(outcome.status == 0);
    CHECK(outcome.output == exchange.output);
  }
}

TEST_CASE("the files that each release stored still open, and mean what they meant") {
  const TextFile releases{"ls",
                          shell(fmt::format("ls -d '{}'/*/", source_path("tests/stored"))).output};
  REQUIRE(!releases.text.empty());
  for (const Line& release : lines_of(releases)) check_release(std::string(release.text));
}

}  // namespace
}  // namespace langdu::test
