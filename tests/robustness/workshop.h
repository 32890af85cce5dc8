#pragma once

#include <string>
#include <string_view>

#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {

/// A folder to run commands in. $STORED names the files of tests/stored/0.1, and $IMAGE the model.
struct Workshop {
  Outcome run(std::string_view lines) const {
    return shell("cd '" + folder.path() + "'; STORED='" + source_path("tests/stored/0.1") +
                 "'; IMAGE='" + build_path("langdu.image") + "'\n" + std::string(lines));
  }

  /// The name and the checksum of every file.
  std::string contents() const { return run("find . -type f -exec cksum {} + | sort").output; }

  TemporaryFolder folder;
};

}  // namespace langdu::test
