#include <algorithm>
#include <optional>

#include "core/text/ascii.h"
#include "core/text/encoding.h"
#include "core/text/line_decoder.h"
#include "core/text/transcoder.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

// The lines, each with a line end, or nothing if the bytes are refused.
std::optional<std::string> decoded(const std::vector<std::string_view>& pieces,
                                   const Decoding& decoding) {
  std::string text;
  LineDecoder decoder(std::string(kFileName), decoding);
  const auto take_lines = [&] {
    while (const std::optional<Line> line = decoder.next_line()) {
      expect(line->text.find_first_of("\r\n") == std::string::npos, "a line holds no line end");
      text.append(line->text) += '\n';
    }
  };
  const bool is_accepted = accepts([&] {
    for (const std::string_view piece : pieces) {
      decoder.feed(piece);
      take_lines();
    }
    decoder.finish();
    take_lines();
  });
  expect(is_utf8(text), "decoded text is UTF-8");
  return is_accepted ? std::optional(text) : std::nullopt;
}

std::string with_last_line_end(std::string text) {
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  return text;
}

// Its common ideographs have both bytes above 0xA0, like some two-byte letters of UTF-8.
bool may_be_gb18030(std::string_view utf8) {
  const auto could_be_half = [](unsigned char byte) { return byte > 0xA0 && byte < 0xE0; };
  return !std::ranges::all_of(utf8, is_ascii) && std::ranges::all_of(utf8, [&](char byte) {
    return is_ascii(byte) || could_be_half(byte);
  });
}

}  // namespace

void fuzz_encodings(std::string_view bytes) {
  const std::vector<std::string_view> pieces = pieces_of(bytes);
  for (const char* const encoding : {"UTF-8", "GB18030", "Big5", "UTF-16LE"}) {
    for (const bool replace_invalid : {false, true}) {
      const std::optional<std::string> whole = decoded({bytes}, {encoding, replace_invalid});
      expect(whole || !replace_invalid, "invalid bytes can always be replaced");
      expect(decoded(pieces, {encoding, replace_invalid}) == whole,
             "a named encoding reads the same in pieces");
    }
  }
  decoded(pieces, {});
  const std::optional<std::string> detected = decoded({bytes}, {});
  const bool has_controls = bytes.find_first_of({"\0\1\2\3\4\5\6\7", 8}) != std::string::npos;
  const std::string_view whole_lines = bytes.substr(0, bytes.find_last_of("\r\n") + 1);
  if (is_utf8(bytes) && !has_controls && !may_be_gb18030(bytes) && !may_be_gb18030(whole_lines)) {
    expect(detected == with_last_line_end(file_of(bytes).text), "UTF-8 is read as itself");
  }
}

}  // namespace langdu::fuzz
