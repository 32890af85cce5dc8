#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "core/fst/fst.h"

namespace langdu::cli {

/// A lattice's best distinct outputs and their costs, separated by tabs. If it has none, that is an
/// empty output of cost inf.
std::string ranked_outputs(const fst::Fst<fst::Tropical>& lattice, std::size_t count,
                           const fst::Limit& limit,
                           const std::function<std::string(const fst::Labels&)>& spell);

}  // namespace langdu::cli
