#include "data-tools/eval/report.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/characters.h"

namespace langdu::eval {
namespace {

using TextRow = std::vector<std::string>;

// Each further excerpt of a row gets a line of its own.
void add_text_rows(const std::vector<Cell>& row, std::vector<TextRow>& lines) {
  const std::size_t first = lines.size();
  lines.emplace_back(row.size());
  for (std::size_t column = 0; column < row.size(); ++column) {
    lines[first][column] = cell_text(row[column]);
    const auto* const excerpts = std::get_if<std::vector<Excerpt>>(&row[column]);
    for (std::size_t i = 0; excerpts != nullptr && i < excerpts->size(); ++i) {
      const Excerpt& excerpt = (*excerpts)[i];
      if (first + i == lines.size()) lines.emplace_back(row.size());
      lines[first + i][column] =
          fmt::format("{}: {}[{}]{}", excerpt.line, excerpt.before, excerpt.focus, excerpt.after);
    }
  }
}

std::string aligned_section(const Section& section) {
  std::vector<TextRow> lines(1);
  for (const std::string& column : section.columns) lines[0].push_back(heading_of(column));
  for (const std::vector<Cell>& row : section.rows) add_text_rows(row, lines);

  std::vector<std::size_t> widths(section.columns.size());
  for (const TextRow& line : lines) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      widths[i] = std::max(widths[i], display_width(line[i]));
    }
  }
  std::string text = section.title + "\n";
  for (const TextRow& line : lines) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const std::string padding(widths[i] - display_width(line[i]), ' ');
      text += "  " + (is_numeric(section, i) ? padding + line[i] : line[i] + padding);
    }
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  }
  return text;
}

}  // namespace

void merge(Report& report, Report other) {
  if (report.sections.empty()) {
    report = std::move(other);
    return;
  }
  for (std::size_t i = 0; i < report.sections.size(); ++i) {
    for (std::vector<Cell>& row : other.sections[i].rows) {
      report.sections[i].rows.push_back(std::move(row));
    }
  }
}

std::string cell_text(const Cell& cell) {
  if (const auto* text = std::get_if<std::string>(&cell)) return *text;
  if (const auto* count = std::get_if<std::size_t>(&cell)) return std::to_string(*count);
  if (const auto* real = std::get_if<double>(&cell)) return fmt::format("{:.3f}", *real);
  if (const auto* share = std::get_if<Share>(&cell)) {
    return share->value ? fmt::format("{:.2f}%", 100 * *share->value) : "-";
  }
  return "";
}

std::string heading_of(std::string column) {
  std::replace(column.begin(), column.end(), '_', ' ');
  return column;
}

bool is_numeric(const Section& section, std::size_t column) {
  const Cell& cell = section.rows.front()[column];
  return !std::holds_alternative<std::string>(cell) &&
         !std::holds_alternative<std::vector<Excerpt>>(cell);
}

std::string to_table(const Report& report) {
  std::string text;
  for (const Section& section : report.sections) {
    if (!section.rows.empty()) text += (text.empty() ? "" : "\n") + aligned_section(section);
  }
  return text;
}

}  // namespace langdu::eval
