#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "models/engine/reader.h"

namespace langdu::test {

/// The built model, with these rule files of the user's.
std::shared_ptr<const Engine> engine_with_rules(const std::vector<std::string>& rule_files = {});

std::string read_as(Reader& reader, std::string_view text, std::string_view format = "normalized");

}  // namespace langdu::test
