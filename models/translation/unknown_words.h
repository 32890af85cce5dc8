#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace langdu::translation {

/// Spells a word with as few known words as cover most of it: "Lights." may become "lights" and
/// ".", and 天气预报 may become 天气 and 预报. A known piece may be the lower case of its text, and
/// what none covers stays as it is. It never cuts within a run of letters and digits, hanzi aside,
/// nor within a number such as 3.5. Linear.
std::vector<std::string> cut_into_known(std::string_view word,
                                        const std::function<bool(std::string_view)>& is_known);

/// Whether it has no letter or digit.
bool is_punctuation(std::string_view word);

}  // namespace langdu::translation
