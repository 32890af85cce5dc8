#include <nlohmann/json.hpp>

#include "data-tools/eval/report.h"

namespace langdu::eval {
namespace {

using Json = nlohmann::ordered_json;

constexpr int kReportVersion = 1;

struct CellToJson {
  template <class Plain>
  Json operator()(const Plain& value) const {
    return value;
  }

  Json operator()(const Share& share) const { return share.value ? Json(*share.value) : Json(); }

  Json operator()(const std::vector<Excerpt>& excerpts) const {
    Json list = Json::array();
    for (const Excerpt& excerpt : excerpts) {
      list.push_back({{"line", excerpt.line},
                      {"before", excerpt.before},
                      {"focus", excerpt.focus},
                      {"after", excerpt.after}});
    }
    return list;
  }
};

}  // namespace

std::string to_json(const Report& report) {
  Json root = {{"version", kReportVersion}, {"measure", report.measure}};
  for (const Section& section : report.sections) {
    Json& rows = root[section.key] = Json::array();
    for (const std::vector<Cell>& row : section.rows) {
      Json& object = rows.emplace_back();
      for (std::size_t i = 0; i < row.size(); ++i) {
        object[section.columns[i]] = std::visit(CellToJson(), row[i]);
      }
    }
  }
  // A file's name need not be UTF-8.
  return root.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace langdu::eval
