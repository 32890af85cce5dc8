#pragma once

#include <cstdint>
#include <string>

#include "core/progress.h"
#include "lexicon/entry.h"

namespace langdu::lexicon {

/// Whether the file is an SQLite database. False if it cannot be read.
bool is_lexicon(const std::string& path);

/// Changes whenever the content does, whichever program changed it, and stays when the file is
/// copied. Take it before `read_contents`, so that an edit in between makes the result look stale.
std::uint64_t fingerprint_of(const std::string& path);

/// Reads one snapshot of the whole lexicon and settles the disagreements of its sources. Throws
/// Fault::kModel for a foreign, damaged or newer file, and Fault::kInput for a bad row.
Contents read_contents(const std::string& path, const Progress& progress = {});

}  // namespace langdu::lexicon
