#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/recognition/decoder.h"

namespace langdu::recognition {

/// The machines that can be exported, in the order of the cascade.
std::vector<std::string> cascade_parts();

/// One machine in AT&T text, with named labels so that the parts compose. The first four are over
/// the units of the phone models if any are loaded, and else over `units`. Throws Fault::kArgument
/// if the part needs phone models, and Fault::kLimit if it is too large to spell out.
std::string export_part(std::string_view part, Decoder& decoder, Units units);

}  // namespace langdu::recognition
