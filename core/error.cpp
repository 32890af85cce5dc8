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
  return fmt::format("{}: {}", where, cause);
}

}  // namespace

Error::Error(const Place& place, std::string_view cause)
    : Error(Fault::kInput, located(place, cause)) {}

void throw_file_error(std::string_view action, std::string_view path) {
  const std::string reason = std::generic_category().message(errno);
  throw Error(Fault::kFile, fmt::format("cannot {} {}: {}", action, path, reason));
}

}  // namespace langdu
