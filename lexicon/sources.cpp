#include "lexicon/sources.h"

#include <fmt/core.h>

#include <cmath>

#include "core/error.h"
#include "lexicon/claim.h"
#include "lexicon/database.h"

namespace langdu::lexicon {

Sources::Sources(const Database& database) {
  Statement rows(database, "SELECT name, standing, weight FROM sources");
  while (rows.step()) {
    try {
      sources_.push_back({std::string(rows.text(0)), parse_standing(rows.text(1)), rows.real(2)});
    } catch (const Error& error) {
      database.throw_damaged(error.what());
    }
    if (!std::isnormal(rows.real(2)) || rows.real(2) < 0) {
      database.throw_damaged(fmt::format("the source {} has no weight", rows.text(0)));
    }
  }
}

const Source& Sources::operator[](std::string_view name) const {
  for (const Source& source : sources_) {
    if (source.name == name) return source;
  }
  throw Error(Fault::kInput, fmt::format("'{}' is not in the lexicon's table of sources", name));
}

}  // namespace langdu::lexicon
