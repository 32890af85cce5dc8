#include "models/segmenter/standard/standard.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/fst/semiring.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/morphology/numerals.h"
#include "models/names/names.h"

namespace langdu {
namespace {

constexpr std::size_t kMostUnitsInWord = 32;
constexpr Cost kHopeless = 1200;

// -log of the logistic function.
Cost cost_at_odds(double log_odds) { return cost_of_nats(-fst::log_sum(0, log_odds)); }

}  // namespace

Standard::Standard(const TextFile& file, const Image& image) : hanzi_(image), dictionary_(image) {
  if (!file.text.starts_with(kHeader)) {
    throw Error(Place{file.name, 1}, "this is not a standard from 'langdu train segmenter'");
  }
  const std::vector<Row> rows = rows_of(file, 2);
  if (parse_integer(rows[0].fields[1], rows[0].place) != kVersion) {
    throw Error(Fault::kModel, fmt::format("{} is a standard of format {}; this release reads {}",
                                           file.name, rows[0].fields[1], kVersion));
  }
  if (rows[0].fields.size() < 3 ||
      parse_integer(rows[0].fields[2], rows[0].place) + 1 != std::ssize(rows)) {
    throw Error(rows.back().place, "the standard is cut off, or has more rows than it says");
  }
  for (const Row& row : std::span(rows).subspan(1)) {
    const auto weight = static_cast<float>(parse_real(row.fields[1], row.place));
    if (!std::isfinite(weight)) throw Error(row.place, "the weight is not finite");
    weights_[to_utf32(row.fields[0])] = weight;
  }
}

void Standard::weigh(const Utterance& utterance, Scratch& scratch) const {
  scratch.gaps.find(utterance, hanzi_);
  scratch.cut_odds.clear();
  const Gaps::Visit add_weight = [&](const std::u32string& feature) {
    const auto found = weights_.find(feature);
    if (found != weights_.end()) scratch.cut_odds.back() += found->second;
  };
  for (std::size_t unit = 0; unit < scratch.gaps.units().size(); ++unit) {
    scratch.cut_odds.push_back(0);
    if (scratch.gaps.units()[unit].is_apart) continue;
    scratch.gaps.describe(unit, utterance.keys, dictionary_, add_weight);
  }
}

void Standard::propose(KeyView keys, Range beginnings, const Scratch& scratch,
                       Candidates& candidates) const {
  const std::span<const Gaps::Unit> units = scratch.gaps.units();
  auto unit = std::ranges::partition_point(
      units, [&](const Gaps::Unit& each) { return each.characters.begin < beginnings.begin; });
  for (; unit != units.end() && unit->characters.begin < beginnings.end; ++unit) {
    propose_at(keys, static_cast<std::size_t>(unit - units.begin()), scratch, candidates);
  }
}

void Standard::propose_at(KeyView keys, std::size_t first, const Scratch& scratch,
                          Candidates& candidates) const {
  const std::span<const Gaps::Unit> units = scratch.gaps.units();
  Cost inside = 0;
  for (std::size_t next = first + 1; next - first <= kMostUnitsInWord && inside < kHopeless;
       ++next) {
    const bool must_end = next == units.size() || units[next].is_apart;
    Candidate word = analyse(keys, scratch.gaps, first, next - 1);
    word.cost = inside + (must_end ? 0 : cost_at_odds(scratch.cut_odds[next]));
    candidates.add(word);
    if (must_end) return;
    inside += cost_at_odds(-scratch.cut_odds[next]);
  }
}

// A word keeps what the default model knows of it, so that its tag and reading do not suffer.
Candidate Standard::analyse(KeyView keys, const Gaps& gaps, std::size_t first,
                            std::size_t last) const {
  const Range range{gaps.units()[first].characters.begin, gaps.units()[last].characters.end};
  Candidate word = gaps.word_of(gaps.units()[last]);
  const Range known = std::exchange(word.characters, range);
  if (known == range) return word;

  const KeyView key = keys.substr(range.begin, range.size());
  const bool is_part = known.begin <= range.begin && key.find(kNoHanzi) == KeyView::npos;
  if (is_part && word.source == Source::kTransliteration) return word;
  if (is_part && word.source == Source::kName && word.form != Names::kFamiliar) {
    if (range.begin >= known.begin + word.form) word.form = Names::kGivenOnly;
    if (word.form == Names::kGivenOnly || range == Range{known.begin, known.begin + word.form}) {
      return word;
    }
  }
  word.entry = dictionary_.find(key);
  if (word.entry != EntryId::kNone) {
    word.source = Source::kDictionary;
    word.tag = dictionary_.likeliest_exit(word.entry).tag;
  } else if (first == last) {
    const bool is_number = gaps.units()[first].symbol == U'0' || gaps.units()[first].symbol == U'4';
    word.source = is_number ? Source::kNumber : Source::kPunctuation;
    word.tag = is_number ? Tag::m : Tag::w;
  } else {
    word.source = Source::kMorphology;
    word.form = Numerals::kForm;  // Which has no stem and no affix.
  }
  return word;
}

}  // namespace langdu
