#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/utterance/layer.h"
#include "models/utterance/utterance.h"
#include "tests/support/built_model.h"

namespace langdu::test {

Utterance utterance_of(std::string_view text, Layer layer);
std::string formatted(const Utterance& utterance, std::string_view format);

/// Every `step`th of the sentences that the shipped trees learn from, without its marks.
std::vector<std::string> example_sentences(std::size_t step);

}  // namespace langdu::test
