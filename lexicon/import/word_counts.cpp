#include "lexicon/import/word_counts.h"

#include <algorithm>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "lexicon/claim.h"

namespace langdu::lexicon {

WordCounts parse_word_counts(const TextFile& file) {
  WordCounts counts;
  for (const Line& line : lines_of(file)) {
    const auto fields = split_at_spaces(line.text);
    if (fields.empty()) continue;
    const std::int64_t count = fields.size() > 1 ? parse_integer(fields[1], line.place) : -1;
    if (count < 0) throw Error(line.place, "expected a word, its count and perhaps a tag");
    std::u32string word = to_utf32(fields[0]);
    if (!is_all_hanzi(word)) continue;
    Counted& counted = counts.try_emplace(counts.end(), std::move(word))->second;
    counted.count = std::max(counted.count, static_cast<std::uint64_t>(count));
    if (fields.size() > 2) counted.tag = parse_tag(fields[2]).value_or(Tag::x);
  }
  return counts;
}

}  // namespace langdu::lexicon
