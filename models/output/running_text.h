#pragma once

#include <string>

#include "models/utterance/utterance.h"

namespace langdu {

// The formats that whole corpora are read in. They write what spelling.h would, but straight into
// the output's memory, a token in a few instructions.

void write_words(const Utterance& utterance, std::string& output);
void write_pinyin(const Utterance& utterance, std::string& output);
void write_spoken(const Utterance& utterance, std::string& output);

}  // namespace langdu
