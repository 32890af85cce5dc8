#include "tests/fuzz/harness.h"
#include "tests/fuzz/reading.h"
#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

// Readers last, so that what one text leaves behind can spoil the next.
class ReaderPair {
 public:
  explicit ReaderPair(const char* markup)
      : usual_(markup, CheckedReader::Setup::kDefault),
        custom_(markup, CheckedReader::Setup::kCustom) {}

  CheckedReader& usual() { return usual_; }

  // Whether the text is accepted. Its size chooses among the slower checks, and between readers.
  bool check(std::string_view bytes) {
    CheckedReader& reader = bytes.size() % 2 == 0 ? usual_ : custom_;
    if (bytes.size() % 5 == 0) reader.check_stream(bytes);
    if (!reader.read(bytes)) return false;
    if (bytes.size() % 5 == 1) reader.check_alternatives();
    return true;
  }

 private:
  CheckedReader usual_;
  CheckedReader custom_;
};

ReaderPair& plain_readers() {
  static ReaderPair readers("none");
  return readers;
}

std::string escaped_for_xml(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    escaped += byte == '<' ? "&lt;" : byte == '&' ? "&#38;" : std::string(1, byte);
  }
  return escaped;
}

}  // namespace

void fuzz_text(std::string_view bytes) {
  static ReaderPair markdown("markdown");
  ReaderPair& readers = bytes.size() % 3 == 0 ? plain_readers() : markdown;
  expect(readers.check(bytes) == is_utf8(bytes), "all UTF-8 is read, and nothing else");
}

void fuzz_inline(std::string_view bytes) {
  static ReaderPair readers("inline");
  const bool is_plain = is_utf8(bytes) && bytes.find('{') == std::string_view::npos;
  expect(readers.check(bytes) || !is_plain, "text without a brace is read");
}

void fuzz_ssml(std::string_view bytes) {
  static ReaderPair readers("ssml");
  if (readers.check(bytes) || !is_utf8(bytes) || bytes.find('\0') != std::string_view::npos) return;
  expect(readers.usual().read("<speak>" + escaped_for_xml(bytes) + "</speak>"),
         "escaped text is well-formed");
  plain_readers().usual().read(bytes);
  expect(readers.usual().format("spoken") == plain_readers().usual().format("spoken"),
         "escaped text is said as plain text is");
}

}  // namespace langdu::fuzz
