#pragma once

#include <cstdint>

namespace langdu {

/// Raise it whenever the layout or the meaning of any stage's sections changes. An image of another
/// layout is then refused, or compiled again if the engine was given its lexicon.
inline constexpr std::uint32_t kImageLayout = 4;

}  // namespace langdu
