#pragma once

#include <string>
#include <string_view>

namespace langdu::test {

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;
};

/// Runs a line of bash, with the built `langdu` first on its PATH.
Outcome shell(std::string_view line, std::string_view input = "");

std::string source_path(std::string_view name);
std::string build_path(std::string_view name);

}  // namespace langdu::test
