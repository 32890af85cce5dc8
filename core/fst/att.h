#pragma once

#include <string>
#include <string_view>

#include "core/fst/fst.h"
#include "core/fst/symbol_table.h"
#include "core/text/text_file.h"

namespace langdu::fst {

/// Reads AT&T text: a line "from to input output [weight]" for an arc and "state [weight]" for a
/// final state, the first line's state being the start. Labels are names that are added to
/// `symbols` or, if that is null, numbers. An error names the file and line.
template <class W>
Fst<W> read_att(const TextFile& file, SymbolTable* symbols = nullptr);

/// Single fields, as `read_att` takes them.
Label parse_label(std::string_view field, const Place& place, SymbolTable* symbols);

template <class W>
W parse_weight(std::string_view field, const Place& place);

/// Writes what `read_att` and OpenFst's fstcompile read, with weights that read back exactly.
template <class W>
std::string att_text(const Fst<W>& fst, const SymbolTable* symbols = nullptr);

/// The table as OpenFst's tools take it: a name and its label on each line.
std::string att_text(const SymbolTable& symbols);

}  // namespace langdu::fst
