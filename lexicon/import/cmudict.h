#pragma once

#include "core/text/text_file.h"
#include "lexicon/database.h"

namespace langdu::lexicon {

/// Fills the table `english` from CMUdict's own format or the npm package's.
void import_cmudict(const TextFile& file, Database& database);

}  // namespace langdu::lexicon
