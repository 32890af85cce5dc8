#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/text/text_file.h"

namespace langdu {

/// Turns bytes that arrive in pieces of any size into lines of UTF-8, as read_text_file would.
///
/// A line is ready as soon as its LF, CRLF or CR has come. The one exception is a line in a legacy
/// encoding that is too short to show which: it waits for the lines that tell. UTF-16 without a
/// byte order mark is recognised only if the first piece shows it. Not thread-safe.
class LineDecoder {
 public:
  /// `name` is what messages call the source. Throws Fault::kArgument at an unknown encoding.
  explicit LineDecoder(std::string name, const Decoding& decoding = {});
  ~LineDecoder();

  void feed(std::string_view bytes);
  /// Says that no more bytes will come, which completes a last line that has no line end.
  void finish();

  /// The next complete line without its line end, valid until the next call of any method.
  /// Throws at a line that cannot be decoded, after it has returned all those before it.
  std::optional<Line> next_line();

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace langdu
