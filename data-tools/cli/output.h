#pragma once

#include <string>
#include <string_view>

#include "core/progress.h"

namespace langdu::cli {

/// These write to standard output, and throw if it does not take the text.
void print(std::string_view text);
void print_line(std::string_view text);
void flush_output();

/// Replaces a file atomically, or prints if the path is empty or "-".
void write_output(const std::string& path, std::string_view text);

/// A line for the person, on standard error.
void note(std::string_view text);

/// Draws a bar on standard error if that is a terminal, and erases it when the last copy goes.
Progress progress_bar();

}  // namespace langdu::cli
