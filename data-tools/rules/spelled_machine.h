#pragma once

#include "core/fst/symbol_table.h"
#include "core/rules/alphabet.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

/// The same machine with an arc for each member of a class, named in `symbols`. All symbols that
/// the rules do not mention are <other>, `^` and `$` are <edge>, and a blank is such as <U+0020>.
Transducer spell_out(const Transducer& machine, const Alphabet& alphabet,
                     fst::SymbolTable& symbols);

}  // namespace langdu::rules
