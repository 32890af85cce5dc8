#include "data-tools/fst/ranked_outputs.h"

#include <fmt/core.h>

#include "core/fst/best_path.h"

namespace langdu::cli {

std::string ranked_outputs(const fst::Fst<fst::Tropical>& lattice, std::size_t count,
                           const fst::Limit& limit,
                           const std::function<std::string(const fst::Labels&)>& spell) {
  std::string text;
  for (const fst::Path& path : fst::n_best(lattice, count, fst::Distinct::kOutputs, limit)) {
    text += fmt::format("{}{}\t{:.6g}", text.empty() ? "" : "\t", spell(path.output), path.cost);
  }
  return text.empty() ? "\tinf" : text;
}

}  // namespace langdu::cli
