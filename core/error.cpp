#include "core/error.h"

#include <fmt/core.h>

#include <cerrno>
#include <system_error>

namespace langdu {
namespace {

std::string located(const Place& place, std::string_view cause) {
  std::string where(place.file);
  if (place.line != 0) where += fmt::format(":{}", place.line);
  if (place.column != 0) where += fmt::format(":{}", place.column);
  where += ": ";
  // A cause may quote input, in which a zero would end the message and an escape steer a terminal.
  for (const char byte : cause) {
    const bool is_harmful = byte == '\0' || byte == '\x1B';
    where += is_harmful ? fmt::format("\\x{:02X}", static_cast<int>(byte)) : std::string(1, byte);
  }
  return where;
}

}  // namespace

Error::Error(const Place& place, std::string_view cause)
    : Error(Fault::kInput, located(place, cause)) {}

void throw_file_error(std::string_view action, std::string_view path) {
  const std::string reason = std::generic_category().message(errno);
  throw Error(Fault::kFile, fmt::format("cannot {} {}: {}", action, path, reason));
}

}  // namespace langdu
