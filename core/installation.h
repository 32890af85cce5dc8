#pragma once

#include <string>

namespace langdu {

/// LANGDU_MODEL if it is set. Else the image that was built or installed with this code, found from
/// where the code lies, so that an installation can be moved.
std::string default_model_path();

/// The lexicon that was built or installed with this code, or LANGDU_MODEL if that ends in .sqlite.
std::string default_lexicon_path();

}  // namespace langdu
