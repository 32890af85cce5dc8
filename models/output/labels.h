#pragma once

#include <string>

#include "models/utterance/utterance.h"

namespace langdu {

/// HTS full-context labels, one for each phone and silence, with spaces between them. A sentence
/// lies between two "sil"; a "pau" follows an intonation phrase, and a pause that markup has timed.
/// docs/export.md describes the fields. Takes time in proportion to the phones.
void write_labels(const Utterance& utterance, std::string& output);

}  // namespace langdu
