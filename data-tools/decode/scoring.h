#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// `eval decoding`
void add_decoding_score(Command root);

}  // namespace langdu::cli
