#pragma once

#include "models/hanzi/hanzi_table.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// Fills the characters and keys of an utterance from its text. Throws at invalid UTF-8.
void prepare(const HanziTable& hanzi, Utterance& utterance);

/// Claims what belongs together among the characters that no stage has claimed: a run of digits, a
/// run of letters, a repeated mark such as …… or ——.
void claim_runs(Utterance& utterance);

}  // namespace langdu
