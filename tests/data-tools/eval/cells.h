#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "data-tools/eval/report.h"

namespace langdu::test {

/// Some columns of a report's section as people see them: bars between cells, a row a line.
inline std::string cells(const eval::Report& report, const std::string& key,
                         const std::vector<std::string>& columns) {
  std::string text;
  for (const eval::Section& section : report.sections) {
    if (section.key != key) continue;
    for (const std::vector<eval::Cell>& row : section.rows) {
      if (!text.empty()) text.back() = '\n';
      for (const std::string& column : columns) {
        const auto place = std::find(section.columns.begin(), section.columns.end(), column);
        text += eval::cell_text(row.at(place - section.columns.begin())) + "|";
      }
    }
  }
  return text.substr(0, text.size() - 1);
}

}  // namespace langdu::test
