#include "data-tools/cli/html.h"

#include "core/text/utf8.h"

namespace langdu::cli {

std::string escaped(std::string_view text) {
  std::string html;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    switch (byte) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      case '\t':
      case '\n': html += byte; break;
      default: html += code < ' ' ? to_utf8(U'␀' + code) : std::string(1, byte);
    }
  }
  return html;
}

}  // namespace langdu::cli
