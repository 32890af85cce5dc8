#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/error.h"

struct UConverter;

namespace langdu {

inline constexpr std::string_view kUtf8 = "UTF-8";

/// Bytes that stand for no character.
struct InvalidBytes {
  std::size_t offset = 0;  ///< From the start of the source.
  unsigned char first = 0;
};

/// The size of the longest prefix that is well-formed UTF-8.
std::size_t valid_utf8_prefix(std::string_view bytes);

/// Converts from one encoding to UTF-8 with LF line ends and no byte order mark. The result does
/// not depend on how the bytes are cut into pieces. Not thread-safe.
class Transcoder {
 public:
  /// `skipped` is the number of bytes of the source that came before the first piece. Throws
  /// Fault::kArgument if ICU does not know the encoding.
  Transcoder(std::string encoding, bool replace_invalid, std::size_t skipped = 0);

  /// Appends to `text`, up to the first invalid bytes unless those are replaced by U+FFFD.
  /// After it has returned invalid bytes it must not be called again.
  std::optional<InvalidBytes> append(std::string_view bytes, bool last, std::string& text);

  const std::string& encoding() const { return encoding_; }

 private:
  std::optional<InvalidBytes> check_utf8(std::string_view bytes, bool last, std::string& text);
  std::optional<InvalidBytes> convert(std::string_view bytes, bool last, std::string& text);
  void put(std::string_view utf8, std::string& text);

  std::string encoding_;
  bool replace_invalid_;
  std::unique_ptr<UConverter, void (*)(UConverter*)> converter_;  // Null for UTF-8.
  std::size_t consumed_;
  std::string unfinished_;  // The start of a UTF-8 sequence.
  bool at_start_;
  bool after_cr_ = false;
};

/// The error for invalid bytes, with the ways out.
Error invalid_bytes_error(const Place& place, const InvalidBytes& invalid,
                          std::string_view encoding);

}  // namespace langdu
