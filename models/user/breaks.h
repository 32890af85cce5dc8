#pragma once

#include "models/markup/markup.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// Puts the caller's breaks in place of the predicted ones. A break is never weaker than the
/// punctuation or the end of the text beside it, unless it is Break::kNone.
void pin_breaks(const Markup& markup, Utterance& utterance);

}  // namespace langdu
