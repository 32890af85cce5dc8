#include "models/translation/aligner.h"

#include <algorithm>

namespace langdu::translation {
namespace {

// What a word must gain from a pairing, lest chance alone link it.
constexpr float kLinkCost = 0.6F;
// What a third word must add to a pairing.
constexpr float kThirdWordCost = 2;

/// For each span of the source, the best nestings of its pairings that cover different spans of the
/// target.
class Chart {
 public:
  Chart(std::span<const Pairing> possible, const AlignmentSearch& search)
      : possible_(possible), search_(search) {
    for (const Pairing& pairing : possible) {
      source_size_ = std::max<std::size_t>(source_size_, pairing.source.end);
      target_size_ = std::max<std::size_t>(target_size_, pairing.target.end);
    }
    cells_.resize((source_size_ + 1) * (source_size_ + 1));
    slots_.resize((target_size_ + 1) * (target_size_ + 1), kNone);
    for (std::size_t size = 1; size <= source_size_; ++size) {
      for (std::size_t begin = 0; begin + size <= source_size_; ++begin) {
        fill(WordSpan::of(begin, begin + size));
      }
    }
  }

  std::vector<Pairing> best() {
    std::vector<Pairing> pairings;
    const Cell whole = cell(0, source_size_);
    if (whole.begin != whole.end) collect(whole.begin, pairings);
    return pairings;
  }

 private:
  static constexpr std::uint32_t kNone = 0xFFFFFFFF;

  /// Two earlier items or, if `right` is kNone, the pairing that `left` numbers.
  struct Item {
    WordSpan target;
    float gain;
    std::uint32_t left;
    std::uint32_t right;
    float promise = 0;
  };

  /// A range of the items, the most promising first.
  struct Cell {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  Cell& cell(std::size_t begin, std::size_t end) {
    return cells_[begin * (source_size_ + 1) + end];
  }
  std::uint32_t& slot(WordSpan target) {
    return slots_[target.begin * (target_size_ + 1) + target.end];
  }

  void fill(WordSpan source) {
    for (std::uint32_t i = 0; source.size() <= 2 && i < possible_.size(); ++i) {
      if (possible_[i].source == source) offer({possible_[i].target, possible_[i].gain, i, kNone});
    }
    // The first or the last word has no translation.
    for (const Cell rest :
         {cell(source.begin + 1U, source.end), cell(source.begin, source.end - 1U)}) {
      for (std::uint32_t i = rest.begin; i < rest.end; ++i) offer(items_[i]);
    }
    for (std::size_t split = source.begin + 1U; split < source.end; ++split) {
      combine(cell(source.begin, split), cell(split, source.end));
    }
    keep_best(source);
  }

  void combine(Cell lefts, Cell rights) {
    for (std::uint32_t left = lefts.begin; left < lefts.end; ++left) {
      for (std::uint32_t right = rights.begin; right < rights.end; ++right) {
        const WordSpan a = items_[left].target;
        const WordSpan b = items_[right].target;
        const float gain = items_[left].gain + items_[right].gain;
        if (a.end <= b.begin) {
          offer({{a.begin, b.end}, gain, left, right});
        } else if (b.end <= a.begin) {
          offer({{b.begin, a.end}, gain - search_.swap_cost, left, right});
        }
      }
    }
  }

  void offer(const Item& item) {
    std::uint32_t& index = slot(item.target);
    if (index == kNone) {
      index = static_cast<std::uint32_t>(offered_.size());
      offered_.push_back(item);
    } else if (item.gain > offered_[index].gain) {
      offered_[index] = item;
    }
  }

  // An item promises its gain, less what the source's other words could have had from its span.
  void keep_best(WordSpan source) {
    sum_claims(source);
    for (Item& item : offered_) {
      slot(item.target) = kNone;
      item.promise = item.gain - (claims_[item.target.end] - claims_[item.target.begin]);
    }
    std::sort(offered_.begin(), offered_.end(), [](const Item& a, const Item& b) {
      if (a.promise != b.promise) return a.promise > b.promise;
      return a.target.end != b.target.end ? a.target.end < b.target.end
                                          : a.target.begin > b.target.begin;
    });
    const auto first = static_cast<std::uint32_t>(items_.size());
    for (const Item& item : offered_) {
      if (items_.size() - first == search_.beam) break;
      const bool is_outdone =
          std::any_of(items_.begin() + first, items_.end(), [&](const Item& kept) {
            return kept.gain >= item.gain && kept.target.begin >= item.target.begin &&
                   kept.target.end <= item.target.end;
          });
      if (!is_outdone) items_.push_back(item);
    }
    cell(source.begin, source.end) = {first, static_cast<std::uint32_t>(items_.size())};
    offered_.clear();
  }

  // For each prefix of the target, the most that its words gain from outside `source`.
  void sum_claims(WordSpan source) {
    claims_.assign(target_size_ + 1, 0);
    for (const Pairing& pairing : possible_) {
      const bool is_outside =
          pairing.source.end <= source.begin || pairing.source.begin >= source.end;
      if (!is_outside || pairing.target.size() != 1) continue;
      claims_[pairing.target.end] = std::max(claims_[pairing.target.end], pairing.gain);
    }
    for (std::size_t end = 1; end < claims_.size(); ++end) claims_[end] += claims_[end - 1];
  }

  void collect(std::uint32_t index, std::vector<Pairing>& pairings) const {
    const Item& item = items_[index];
    if (item.right == kNone) return pairings.push_back(possible_[item.left]);
    collect(item.left, pairings);
    collect(item.right, pairings);
  }

  std::span<const Pairing> possible_;
  AlignmentSearch search_;
  std::size_t source_size_ = 0;
  std::size_t target_size_ = 0;
  std::vector<Item> items_;
  std::vector<Cell> cells_;
  std::vector<Item> offered_;
  std::vector<std::uint32_t> slots_;  // For each target span, its place among those offered.
  std::vector<float> claims_;
};

}  // namespace

std::vector<Pairing> possible_pairings(const SentencePair& pair, const Lexicon& lexicon) {
  std::vector<Pairing> pairings;
  const auto add = [&](WordSpan source, WordSpan target, float gain) {
    gain -= 2 * kLinkCost + (source.size() + target.size() > 2 ? kThirdWordCost : 0);
    if (gain > 0) pairings.push_back({source, target, gain});
  };
  std::vector<Affinity> above(pair.target.size());
  for (std::size_t s = 0; s < pair.source.size(); ++s) {
    Affinity before;
    for (std::size_t t = 0; t < pair.target.size(); ++t) {
      const Affinity here = lexicon.affinity(pair.source[s], pair.target[t]);
      const WordSpan source = WordSpan::of(s, s + 1);
      const WordSpan target = WordSpan::of(t, t + 1);
      add(source, target, here.of_source + here.of_target);
      // The lone word of a pairing of three is explained by the likelier of its partners.
      if (t > 0 && std::min(before.of_target, here.of_target) > 0) {
        add(source, WordSpan::of(t - 1, t + 1),
            before.of_target + here.of_target + std::max(before.of_source, here.of_source));
      }
      if (s > 0 && std::min(above[t].of_source, here.of_source) > 0) {
        add(WordSpan::of(s - 1, s + 1), target,
            above[t].of_source + here.of_source + std::max(above[t].of_target, here.of_target));
      }
      before = above[t] = here;
    }
  }
  return pairings;
}

std::vector<Pairing> align(std::span<const Pairing> possible, const AlignmentSearch& search) {
  return Chart(possible, search).best();
}

}  // namespace langdu::translation
