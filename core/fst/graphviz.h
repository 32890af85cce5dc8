#pragma once

#include <string>

#include "core/fst/fst.h"
#include "core/fst/symbol_table.h"

namespace langdu::fst {

/// A drawing in the DOT language. Labels are numbers if `symbols` is null.
template <class W>
std::string graphviz_text(const Fst<W>& fst, const SymbolTable* symbols = nullptr);

}  // namespace langdu::fst
