#pragma once

#include <string_view>

#include "data-tools/corpora/transcripts.h"
#include "models/prosody/training.h"

namespace langdu::cli {

/// From the marks #1 to #4, which leave nothing open.
BreakEvidence marked_breaks(const corpora::Transcript& transcript);

/// From a recording. A pause ends a phrase, and so does a third tone that is kept before another;
/// a phrase goes on where there is no pause. Speakers pause at only some of their phrases' ends, so
/// just as small a share of the other junctures is counted.
BreakEvidence spoken_breaks(const corpora::Transcript& transcript);

/// From a line whose inner commas stand for the ends of intonation phrases. They are removed.
BreakEvidence comma_breaks(std::string_view line);

}  // namespace langdu::cli
