#include "tests/fuzz/harness.h"

#include <stdexcept>

#include "core/text/transcoder.h"

namespace langdu::fuzz {

void expect(bool holds, std::string_view property) {
  if (!holds) throw std::logic_error("expected that " + std::string(property));
}

bool accepts(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const Error& error) {
    const std::string message = error.what();
    expect(error.fault() == Fault::kLimit || message.find(kFileName) != std::string::npos,
           "this error names its file: " + message);
    return false;
  }
}

bool succeeds(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const Error&) {
    return false;
  }
}

TextFile file_of(std::string_view bytes) {
  TextFile file{std::string(kFileName), ""};
  Transcoder(std::string(kUtf8), true).append(bytes, true, file.text);
  return file;
}

bool is_utf8(std::string_view bytes) { return valid_utf8_prefix(bytes) == bytes.size(); }

std::vector<std::string_view> pieces_of(std::string_view bytes) {
  std::vector<std::string_view> pieces;
  while (!bytes.empty()) {
    pieces.push_back(
        bytes.substr(0, 1 + (static_cast<unsigned char>(bytes[0]) + bytes.size()) % 7));
    bytes.remove_prefix(pieces.back().size());
  }
  return pieces;
}

const test::TemporaryFolder& scratch_folder() {
  static const test::TemporaryFolder folder;
  return folder;
}

}  // namespace langdu::fuzz
