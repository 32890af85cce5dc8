#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace langdu::eval {

/// A proportion, from 0 to 1 in JSON and a percentage for people. Empty where it is 0/0.
struct Share {
  std::optional<double> value;
};

/// Corpus text around the stretch that matters.
struct Excerpt {
  std::string before;
  std::string focus;
  std::string after;
  std::size_t line = 0;
};

using Cell = std::variant<std::string, std::size_t, double, Share, std::vector<Excerpt>>;

struct Point {
  std::string label;
  double x = 0;
  double y = 0;
  bool hollow = false;
};

/// A scatter plot with the same scale on both axes.
struct Plot {
  std::string x_label;
  std::string y_label;
  std::string legend;
  std::vector<Point> points;
};

struct Section {
  std::string key;  ///< Its name in JSON.
  std::string title;
  /// Their names in JSON. People see spaces for the underscores.
  std::vector<std::string> columns;
  std::vector<std::vector<Cell>> rows = {};
  std::optional<Plot> plot = {};  ///< Shows the rows again, in HTML.
};

/// The result of an evaluation, apart from how it is shown.
struct Report {
  std::string measure;
  std::vector<Section> sections;
};

/// Appends the sections of another report of the same measure, row by row.
void merge(Report& report, Report other);

/// For people. Excerpts are left to the caller, and give an empty string.
std::string cell_text(const Cell& cell);
std::string heading_of(std::string column);
bool is_numeric(const Section& section, std::size_t column);

std::string to_table(const Report& report);
std::string to_json(const Report& report);
/// One page that loads nothing and runs no script.
std::string to_html(const Report& report);

}  // namespace langdu::eval
