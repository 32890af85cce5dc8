#pragma once

#include <string>
#include <vector>

#include "models/hanzi/hanzi_table.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Markup;

/// Fills the characters and keys of an utterance from the pieces of its text, and `silent` with
/// what is left out of them: Markdown's marks and invisible characters. Throws at invalid UTF-8.
void prepare(const HanziTable& hanzi, const Markup& markup, Utterance& utterance,
             std::vector<ByteSpan>& silent);

/// The same for a text without markup.
void prepare(const HanziTable& hanzi, Utterance& utterance);

/// Claims what belongs together among the characters that no stage has claimed: a run of digits, an
/// English word with its hyphens and apostrophes, a repeated mark such as …… or ——, and a run of
/// emoji, which is silent.
void claim_runs(Utterance& utterance);

/// Appends a character as it was written, but an escape such as "&lt;" as what it stands for.
void append_written(const Utterance& utterance, const Character& character, std::string& text);

}  // namespace langdu
