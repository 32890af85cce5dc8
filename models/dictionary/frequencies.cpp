#include "models/dictionary/frequencies.h"

#include <algorithm>

#include "models/stage/fields.h"
#include "models/stage/weights.h"

namespace langdu {

Frequencies::Frequencies(const Compilation& compilation, const HanziTable& hanzi) {
  double text_total = 0;
  for (const Row& row : compilation.files.rows("dictionary/counts.tsv", 2)) {
    const double count = count_at(row.fields[1], row.place);
    text_total += count;
    if (const std::optional<Key> key = hanzi.key_of(row.fields[0])) in_text_[*key] += count;
  }
  std::uint64_t lexicon_total = 0;
  for (const lexicon::Entry& entry : compilation.lexicon().entries) {
    if (entry.script != lexicon::Script::kTraditional) lexicon_total += entry.count;
  }
  // A small lexicon is taken for part of a large one, so that its counts mean what they would
  // there.
  const double total = std::max(static_cast<double>(lexicon_total),
                                weight(compilation.files, "least_lexicon_total"));
  const double text_share = text_total > 0 ? weight(compilation.files, "text_share") : 0;
  per_lexicon_count_ = (1 - text_share) / total;
  per_text_count_ = text_share / std::max(text_total, 1.0);
}

double Frequencies::probability(const Key& word, double lexicon_count) const {
  const auto seen = in_text_.find(word);
  return lexicon_count * per_lexicon_count_ +
         (seen == in_text_.end() ? 0 : seen->second * per_text_count_);
}

}  // namespace langdu
