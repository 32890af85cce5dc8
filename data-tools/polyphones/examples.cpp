#include "data-tools/polyphones/examples.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/stage/fields.h"

namespace langdu::polyphones {

void parse_examples(const TextFile& file, Examples& examples) {
  for (const Row& row : rows_of(file, 3)) {
    const Pinyin reading = reading_at(row.fields[1], 1, row.place).front();
    for (const char32_t hanzi : to_utf32(row.fields[0])) {
      for (const std::string_view context : split_at_spaces(row.fields[2])) {
        std::u32string text = to_utf32(context);
        const std::size_t position = text.find(U'~');
        if (std::ranges::count(text, U'~') != 1) {
          throw Error(row.place, fmt::format("expected one ~ for the hanzi in \"{}\"", context));
        }
        text[position] = hanzi;
        examples.fragments.push_back({std::move(text), position, reading, row.place.line});
      }
      if (row.fields.size() > 3) {
        examples.topics.push_back({hanzi, reading, without_spaces(to_utf32(row.fields[3]))});
      }
    }
  }
}

}  // namespace langdu::polyphones
