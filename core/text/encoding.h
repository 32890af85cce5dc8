#pragma once

#include <string>
#include <string_view>

#include "core/error.h"

namespace langdu {

struct EncodingGuess {
  std::string encoding;
  std::string rival;  ///< Another that explains the bytes about as well, or empty.
};

/// The encoding of bytes that begin a line. A byte order mark decides first, then the name that the
/// caller gave, if any, then the text: UTF-8, UTF-16, GB18030 or Big5, whichever makes it the most
/// probable. Bytes that none of them explains count as damaged UTF-8. Linear time; thread-safe.
EncodingGuess choose_encoding(std::string_view bytes, const std::string& named);

/// The error for a guess that has a rival. It shows the text both ways.
Error ambiguous_encoding_error(const Place& place, std::string_view bytes,
                               const EncodingGuess& guess);

}  // namespace langdu
