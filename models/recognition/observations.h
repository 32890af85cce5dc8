#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/fst/symbol_table.h"
#include "core/text/text_file.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// Frames of sound are quantized to numbers below this. Number n has the label n + 1.
inline constexpr Label kCodebookLimit = 4096;

/// Numbers between spaces. Throws Fault::kInput, naming one that is not a frame.
Labels parse_observations(std::string_view text);
std::string observations_text(const Labels& observations);

/// What was said and what was heard, without the times that would align them.
struct Recording {
  Labels phones;
  Labels observations;
};

/// Rows of phones, a tab and observations. Adds the phones to the table. Errors name the line.
std::vector<Recording> read_recordings(const TextFile& file, fst::SymbolTable& phones);

}  // namespace langdu::recognition
