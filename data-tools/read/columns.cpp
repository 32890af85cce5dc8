#include "data-tools/read/columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/error.h"
#include "core/text/ascii.h"
#include "core/text/fields.h"

namespace langdu::cli {
namespace {

constexpr std::size_t kNoPlace = std::string_view::npos;

bool is_csv(char separator) { return separator == ',' || separator == ';'; }

std::string name_of_separator(char separator) {
  return separator == '\t' ? "a tab" : fmt::format("\"{}\"", separator);
}

// The size of the quoted field that `rest` begins with, or 0. Files with bars, such as LJSpeech's,
// know no quoting; between tabs, a quote that does not enclose a whole field is text.
std::size_t quoted_size(std::string_view rest, char separator) {
  if (separator == '|' || !rest.starts_with('"')) return 0;
  std::size_t quote = rest.find('"', 1);
  while (quote != kNoPlace && rest.substr(quote).starts_with("\"\"")) {
    quote = rest.find('"', quote + 2);
  }
  if (quote == kNoPlace && is_csv(separator)) {
    throw Error(Fault::kInput, "a quote is not closed; a field cannot go on in the next line");
  }
  const bool encloses =
      quote != kNoPlace && (quote + 1 == rest.size() || rest[quote + 1] == separator);
  return encloses ? quote + 1 : 0;
}

void split_row(std::string_view row, char separator, std::vector<std::string_view>& fields) {
  fields.clear();
  for (;;) {
    const std::size_t end = row.find(separator, quoted_size(row, separator));
    fields.push_back(row.substr(0, end));
    if (end == kNoPlace) return;
    row.remove_prefix(end + 1);
  }
}

std::string without_quotes(std::string_view field) {
  std::string text;
  for (std::size_t index = 1; index + 1 < field.size(); index += field[index] == '"' ? 2 : 1) {
    text += field[index];
  }
  return text;
}

void append_quoted(std::string_view text, std::string& output) {
  output += '"';
  for (const char byte : text) output.append(byte == '"' ? 2 : 1, byte);
  output += '"';
}

// Tabs and bars are rare in running text, so they speak first.
char separator_in(std::string_view row) {
  for (const char separator : {'\t', '|'}) {
    if (row.find(separator) != kNoPlace) return separator;
  }
  bool is_quoted = false;
  for (const char byte : row) {
    if (byte == '"') is_quoted = !is_quoted;
    if (!is_quoted && is_csv(byte)) return byte;
  }
  return '\t';
}

std::optional<std::size_t> column_number(std::string_view column) {
  return number_in<std::size_t>(column);
}

std::size_t column_named(std::string_view name, const std::vector<std::string_view>& header,
                         char separator) {
  constexpr std::size_t kMostListedBytes = 200;
  std::vector<std::size_t> found;
  std::string listed;
  for (std::size_t index = 0; index < header.size(); ++index) {
    const std::string_view field = header[index];
    const std::string text =
        quoted_size(field, separator) != 0 ? without_quotes(field) : std::string(field);
    if (std::ranges::equal(trim(text), trim(name), {}, to_ascii_upper, to_ascii_upper))
      found.push_back(index);
    if (listed.size() + text.size() < kMostListedBytes) {
      listed += fmt::format("{}\"{}\"", listed.empty() ? "" : ", ", trim(text));
    }
  }
  if (found.size() == 1) return found.front();
  throw Error(Fault::kInput,
              fmt::format("{} column is named \"{}\"; the first row has {}; give --column a number",
                          found.empty() ? "no" : "more than one", name, listed));
}

void require_column(const RowLayout& layout, std::size_t count) {
  if (layout.column < count) return;
  throw Error(Fault::kInput,
              fmt::format("there is no column {}: cut at {}, the row has {}", layout.column + 1,
                          name_of_separator(layout.separator), count));
}

}  // namespace

void ColumnOptions::declare(Command command) {
  command.option("--column", column, "Read this column of each row, and keep the others")
      .named("NUMBER|NAME");
  command.option("--separator", separator, "What is between columns, if not to be detected")
      .one_of({"tab", "|", ",", ";"});
  command.flag("--header", header, "The first row has names; implied by --column NAME");
  command.flag("--append", append, "Keep the column too, and add the result as the last");
}

void ColumnOptions::check() const {
  if (column.empty() && (header || append || !separator.empty())) {
    throw Error(Fault::kArgument, "--separator, --header and --append need --column");
  }
  if (column_number(column) == std::size_t{0})
    throw Error(Fault::kArgument, "--column counts from 1");
}

bool ColumnOptions::has_header() const { return header || !column_number(column); }

RowLayout ColumnOptions::layout_of(std::string_view first_row) const {
  RowLayout layout{.separator = separator_in(first_row), .appends = append};
  if (!separator.empty()) layout.separator = separator == "tab" ? '\t' : separator.front();
  std::vector<std::string_view> fields;
  split_row(first_row, layout.separator, fields);
  const std::optional<std::size_t> number = column_number(column);
  layout.column = number ? *number - 1 : column_named(column, fields, layout.separator);
  layout.column_count = fields.size();
  require_column(layout, fields.size());
  return layout;
}

std::string_view RowEditor::open(std::string_view row, const RowLayout& layout) {
  row_ = row;
  layout_ = layout;
  split_row(row, layout.separator, fields_);
  require_column(layout, fields_.size());
  const std::string_view field = fields_[layout.column];
  is_quoted_ = !field.empty() && quoted_size(field, layout.separator) == field.size();
  if (!is_quoted_) return field;
  unquoted_ = without_quotes(field);
  return unquoted_;
}

void RowEditor::write(std::string_view result, std::string& output) const {
  const char separator = layout_.separator;
  const bool would_split = result.find(separator) != kNoPlace;
  const bool quotes =
      is_quoted_ || (is_csv(separator) && (would_split || result.find('"') != kNoPlace));
  if (would_split && !quotes) {
    throw Error(Fault::kInput,
                fmt::format("the result holds {}, which would shift the columns; use another "
                            "format, or a file with another separator",
                            name_of_separator(separator)));
  }
  const std::string_view field = fields_[layout_.column];
  const auto begin = static_cast<std::size_t>(field.data() - row_.data());
  output += layout_.appends ? row_ : row_.substr(0, begin);
  if (layout_.appends) output += separator;
  if (quotes) {
    append_quoted(result, output);
  } else {
    output += result;
  }
  if (!layout_.appends) output += row_.substr(begin + field.size());
}

}  // namespace langdu::cli
