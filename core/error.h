#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace langdu {

/// What went wrong, in the terms in which a caller would react to it.
enum class Fault : std::uint8_t {
  kArgument,  ///< The call itself is wrong.
  kInput,     ///< Text, or a file that a person wrote, is malformed.
  kFile,      ///< The system refused to read or write a file.
  kModel,     ///< An image or database is damaged, foreign or too new.
  kLimit,     ///< A stated limit was reached.
};

/// A position in a file. Lines and columns count from 1; 0 leaves them out of a message.
struct Place {
  std::string_view file;
  std::size_t line = 0;
  std::size_t column = 0;
};

/// The one exception that our code throws. The C API turns it into a status and a message.
class Error : public std::runtime_error {
 public:
  Error(Fault fault, const std::string& message) : std::runtime_error(message), fault_(fault) {}

  /// Bad input, reported as "file:line:column: cause".
  Error(const Place& place, std::string_view cause);

  Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

/// Throws "cannot ACTION PATH: reason", with the reason that errno holds.
[[noreturn]] void throw_file_error(std::string_view action, std::string_view path);

}  // namespace langdu
