#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// What the first row of a file shows of all its rows.
struct RowLayout {
  char separator = '\t';
  std::size_t column = 0;  ///< The one to read, from 0.
  std::size_t column_count = 0;
  bool appends = false;  ///< Whether the result is a new last column, or takes the text's place.
};

struct ColumnOptions {
  std::string column;  ///< A number from 1 or a name; empty to read whole lines.
  std::string separator;
  bool header = false;
  bool append = false;

  void declare(Command command);

  /// Throws Fault::kArgument at options that make no sense together.
  void check() const;

  bool has_header() const;
  /// Throws Fault::kInput unless the row has the column.
  RowLayout layout_of(std::string_view first_row) const;
};

/// Takes a row apart and puts it together again around a result. Unlike a Table, it holds one row
/// at a time and keeps every byte of the other fields.
class RowEditor {
 public:
  /// Returns the text to read. It and the row must last until `write`. Throws Fault::kInput if the
  /// row lacks the column.
  std::string_view open(std::string_view row, const RowLayout& layout);

  std::size_t column_count() const { return fields_.size(); }

  /// Throws Fault::kInput if the result holds the separator and cannot be quoted.
  void write(std::string_view result, std::string& output) const;

 private:
  std::string_view row_;
  RowLayout layout_;
  std::vector<std::string_view> fields_;
  bool is_quoted_ = false;
  std::string unquoted_;
};

}  // namespace langdu::cli
