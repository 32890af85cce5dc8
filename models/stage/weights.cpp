#include "models/stage/weights.h"

#include <fmt/core.h>

#include "core/text/fields.h"

namespace langdu {

double weight(const ModelFiles& files, std::string_view name) {
  const TextFile& file = files.file("segmenter/weights.tsv");
  for (const Row& row : rows_of(file, 2)) {
    if (row.fields[0] == name) return parse_real(row.fields[1], row.place);
  }
  throw Error(Place{file.name}, fmt::format("the weight {} is missing", name));
}

}  // namespace langdu
