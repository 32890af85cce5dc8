#pragma once

#include <deque>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"

namespace langdu {

struct Column {
  /// What a header may call it, in lower case. Messages use the first.
  std::vector<std::string_view> names;
  bool required = true;  ///< No row may leave it empty.
};

struct TableLayout {
  std::vector<Column> columns;  ///< In the order that they have in a file without a header.
  /// Whether runs of spaces separate the fields of a file that has no other separator.
  bool spaces_may_separate = false;
  /// Whether a row that uses a column's name is data all the same, as "word,W ER1 D" is. Without
  /// it, a header is a row that names two columns, or whose only field names one.
  std::function<bool(const Row&)> is_data = nullptr;
};

/// A table as a person or a spreadsheet saved it: separated by tabs, commas or semicolons, with
/// quoted fields, stray spaces, empty rows, comments ("# "), a title and a header, or without.
class Table {
 public:
  /// Throws, naming the line, at an unclosed quote or a missing required field.
  Table(TextFile file, const TableLayout& layout);
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;

  /// The data. Field i is column i of the layout, in whatever order a header put them, and empty
  /// if the row lacks it. Without a header, a row's further fields follow. Views last as long as
  /// the table.
  const std::vector<Row>& rows() const { return rows_; }

  /// A tab, comma, semicolon or space.
  char separator() const { return separator_; }
  bool has_header() const { return has_header_; }

 private:
  TextFile file_;
  std::deque<std::string> unquoted_;  // Fields whose doubled quotes had to be undone.
  std::vector<Row> rows_;
  char separator_ = '\t';
  bool has_header_ = false;
};

}  // namespace langdu
