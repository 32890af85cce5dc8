#include "core/text/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/text/ascii.h"
#include "core/text/delimited.h"

namespace langdu {
namespace {

constexpr std::size_t kMostTitleRows = 4;

// For each column of the layout, the field of the file that holds it.
using FieldOrder = std::vector<std::optional<std::size_t>>;

bool names_column(std::string_view field, const Column& column) {
  std::string lower(field.substr(field.starts_with('#') ? 1 : 0));
  for (char& byte : lower) byte = to_ascii_lower(byte);
  return std::find(column.names.begin(), column.names.end(), lower) != column.names.end();
}

FieldOrder named_fields(const Row& row, const TableLayout& layout) {
  FieldOrder order(layout.columns.size());
  for (std::size_t field = 0; field < row.fields.size(); ++field) {
    for (std::size_t column = 0; column < order.size(); ++column) {
      if (order[column] || !names_column(row.fields[field], layout.columns[column])) continue;
      order[column] = field;
      break;
    }
  }
  return order;
}

Row in_order(const Row& row, const FieldOrder& order) {
  Row ordered{{}, row.place};
  for (const std::optional<std::size_t>& field : order) {
    ordered.fields.push_back(field && *field < row.fields.size() ? row.fields[*field] : "");
  }
  return ordered;
}

Row padded(Row row, const TableLayout& layout) {
  row.fields.resize(std::max(row.fields.size(), layout.columns.size()));
  return row;
}

bool is_header(const Row& row, const TableLayout& layout) {
  const FieldOrder order = named_fields(row, layout);
  const auto named = static_cast<std::size_t>(std::count_if(
      order.begin(), order.end(), [](const auto& field) { return field.has_value(); }));
  if (named == 0) return false;
  if (layout.is_data) return !layout.is_data(padded(row, layout));
  return named > 1 || row.fields.size() == 1;
}

// A column whose name is not known to us keeps its usual place, if no other has taken that.
FieldOrder order_under(const Row& header, const TableLayout& layout) {
  FieldOrder order = named_fields(header, layout);
  for (std::size_t column = 0; column < order.size(); ++column) {
    const bool taken = std::find(order.begin(), order.end(), column) != order.end();
    const bool wanted = layout.columns[column].required || column == 1;
    if (!order[column] && !taken && wanted) order[column] = column;
  }
  return order;
}

// Whether the row can stand above a header: it is far from as wide, as "Names, June" is.
bool is_title_above(const Row& row, const Row& header) {
  return row.fields.size() == 1 || row.fields.size() < header.fields.size();
}

std::optional<std::size_t> find_header(const std::vector<Row>& rows, const TableLayout& layout,
                                       char separator) {
  for (std::size_t i = 0; i < std::min(rows.size(), kMostTitleRows + 1); ++i) {
    // Below the first row, one field that names a column is a word like any other.
    if (!is_header(rows[i], layout) || (i > 0 && rows[i].fields.size() == 1)) continue;
    const auto is_title = [&](const Row& row) {
      return separator == ' ' || is_title_above(row, rows[i]) ||
             (layout.is_data && !layout.is_data(padded(row, layout)));
    };
    if (std::all_of(rows.data(), rows.data() + i, is_title)) return i;
  }
  return std::nullopt;
}

// Without a header, a first row of one field is a title only if it cannot be data.
bool has_bare_title(const std::vector<Row>& rows, const TableLayout& layout) {
  if (rows.size() < 2 || rows[0].fields.size() != 1 || rows[1].fields.size() == 1) return false;
  if (layout.columns.size() > 1 && layout.columns[1].required) return true;
  return layout.is_data && !layout.is_data(padded(rows[0], layout));
}

void check_required(const Row& row, const TableLayout& layout, char separator) {
  for (std::size_t column = 0; column < layout.columns.size(); ++column) {
    if (!layout.columns[column].required || !row.fields[column].empty()) continue;
    const std::string_view plural = separator == '\t'  ? "tabs"
                                    : separator == ',' ? "commas"
                                    : separator == ';' ? "semicolons"
                                                       : "spaces";
    throw Error(row.place, fmt::format("the {} is missing (fields are separated by {})",
                                       layout.columns[column].names.front(), plural));
  }
}

}  // namespace

Table::Table(TextFile file, const TableLayout& layout)
    : file_(std::move(file)), separator_(detect_separator(file_, layout.spaces_may_separate)) {
  std::vector<Row> all = split_delimited(file_, separator_, unquoted_);
  const std::optional<std::size_t> header = find_header(all, layout, separator_);
  has_header_ = header.has_value();
  const FieldOrder order = header ? order_under(all[*header], layout) : FieldOrder();
  const std::size_t first = header ? *header + 1 : has_bare_title(all, layout) ? 1 : 0;
  rows_.reserve(all.size());
  for (std::size_t i = first; i < all.size(); ++i) {
    rows_.push_back(header ? in_order(all[i], order) : padded(std::move(all[i]), layout));
    check_required(rows_.back(), layout, separator_);
  }
}

}  // namespace langdu
