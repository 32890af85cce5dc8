#pragma once

#include <cstdint>
#include <string>

namespace langdu {

/// HTS asks only yes-or-no questions. Merlin also takes a field's number as it is.
enum class QuestionStyle : std::uint8_t { kHts, kMerlin };

/// The question file (.hed) that matches the labels of the format "hts".
std::string label_questions(QuestionStyle style);

}  // namespace langdu
