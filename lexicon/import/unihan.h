#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "lexicon/import/folding.h"
#include "lexicon/import/intake.h"

namespace langdu::lexicon {

/// What Unihan says of hanzi besides their readings.
struct Unihan {
  std::map<char32_t, std::uint8_t> radicals;
  std::set<char32_t> readable;
  std::set<char32_t> standard;  ///< The 8,105 of the mainland's General Standard table.
  std::set<char32_t> simplified_only;
  std::vector<Variant> variants;
};

/// Adds the readings to `intake`, weighted by their frequencies where Unihan has those.
Unihan import_unihan(const std::string& folder, Intake& intake);

}  // namespace langdu::lexicon
