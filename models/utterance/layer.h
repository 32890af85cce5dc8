#pragma once

#include <cstdint>

namespace langdu {

/// How far an utterance has been analysed. Each layer needs those before it.
enum class Layer : std::uint8_t { kWords, kPinyin, kProsody, kSpoken, kIpa };

}  // namespace langdu
