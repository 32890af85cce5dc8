#pragma once

#include <string>
#include <string_view>

namespace langdu::cli {

/// Any UTF-8 as the text of an HTML element or a quoted attribute. Control characters, which HTML
/// does not allow, become their pictures.
std::string escaped(std::string_view text);

}  // namespace langdu::cli
