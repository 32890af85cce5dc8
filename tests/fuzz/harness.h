#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"
#include "tests/support/temporary_folder.h"

namespace langdu::fuzz {

/// The name of every file that a target parses.
inline constexpr std::string_view kFileName = "fuzzed";

/// Throws std::logic_error, which states the property, unless it holds.
void expect(bool holds, std::string_view property);

/// Whether `action` ends without an Error. One that blames the input must name kFileName.
bool accepts(const std::function<void()>& action);
/// Whether `action` ends without an Error, whatever that says.
bool succeeds(const std::function<void()>& action);

/// The bytes as read_text_file would give them to a parser.
TextFile file_of(std::string_view bytes);

bool is_utf8(std::string_view bytes);

/// The bytes in pieces of one to seven, whose sizes depend on the bytes.
std::vector<std::string_view> pieces_of(std::string_view bytes);

/// For the parsers that take a path. It lasts as long as the process.
const test::TemporaryFolder& scratch_folder();

}  // namespace langdu::fuzz
