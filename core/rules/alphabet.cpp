#include "core/rules/alphabet.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "core/text/utf8.h"

namespace langdu::rules {
namespace {

constexpr std::size_t kMostClasses = 30'000;
constexpr std::size_t kWidestWrittenRange = 1024;

/// Finds the sets that must be unions of classes, and the symbols that must be alone in theirs.
class SetCollector {
 public:
  void visit(const Expression& node, bool written) {
    if (!seen_.emplace(&node, written).second) return;
    singles_.insert(node.string.begin(), node.string.end());
    if (node.op == Operator::kSet) sets_.push_back(node.ranges);
    for (const SymbolRange range : node.ranges) {
      if (!written || range.last - range.first >= kWidestWrittenRange) continue;
      for (Symbol symbol = range.first; symbol <= range.last; ++symbol) singles_.insert(symbol);
    }
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const bool writes = node.op == Operator::kInvert || (node.op == Operator::kCross && i == 1);
      visit(*node.operands[i], written || writes);
    }
  }

  std::vector<std::vector<SymbolRange>> sets() && {
    for (const Symbol symbol : singles_) sets_.push_back({{symbol, symbol}});
    return std::move(sets_);
  }

 private:
  std::set<std::pair<const Expression*, bool>> seen_;
  std::set<Symbol> singles_;
  std::vector<std::vector<SymbolRange>> sets_;
};

std::vector<Symbol> interval_starts(const std::vector<std::vector<SymbolRange>>& sets) {
  std::set<Symbol> starts{0};
  for (const auto& set : sets) {
    for (const SymbolRange range : set) starts.insert({range.first, range.last + 1});
  }
  return {starts.begin(), starts.end()};
}

}  // namespace

Alphabet::Alphabet(std::span<const ExpressionPtr> expressions,
                   std::vector<std::string> symbol_names)
    : members_(kOtherClass + 1), symbol_names_(std::move(symbol_names)) {
  SetCollector collector;
  for (const ExpressionPtr& expression : expressions) collector.visit(*expression, false);
  const auto sets = std::move(collector).sets();
  starts_ = interval_starts(sets);

  // Each set splits the blocks that it meets. Block 0 is what no set has met.
  std::vector<std::size_t> blocks(starts_.size());
  std::size_t block_count = 1;
  for (const auto& set : sets) {
    std::map<std::size_t, std::size_t> split_off;
    for (const SymbolRange range : set) {
      for (std::size_t i = interval_of(range.first); starts_[i] <= range.last; ++i) {
        const auto [entry, is_new] = split_off.emplace(blocks[i], block_count);
        if (is_new) ++block_count;
        blocks[i] = entry->second;
      }
    }
  }

  std::map<std::size_t, ClassId> ids{{0, kOtherClass}};
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    const auto [entry, is_new] = ids.emplace(blocks[i], static_cast<ClassId>(size()));
    if (is_new) members_.emplace_back();
    if (size() > kMostClasses) {
      throw Error(expressions[0]->place,
                  fmt::format("the rules tell more than {} symbols apart", kMostClasses));
    }
    classes_.push_back(entry->second);
    if (blocks[i] != 0) members_[entry->second].push_back({starts_[i], starts_[i + 1] - 1});
  }
}

bool Alphabet::is_single(ClassId id) const {
  return members_[id].size() == 1 && members_[id][0].first == members_[id][0].last;
}

fst::Labels Alphabet::labels() const {
  fst::Labels all(size() - kOtherClass);
  std::iota(all.begin(), all.end(), kOtherClass);
  return all;
}

fst::Labels Alphabet::labels_of(const Expression& set) const {
  std::vector<bool> listed(size());
  for (const SymbolRange range : set.ranges) {
    for (std::size_t i = interval_of(range.first); starts_[i] <= range.last; ++i) {
      listed[classes_[i]] = true;
    }
  }
  fst::Labels result = labels();
  std::erase_if(result, [&](fst::Label label) { return listed[label] == set.negated; });
  return result;
}

std::string Alphabet::text_of(Symbol symbol) const {
  return symbol < kFirstNamedSymbol ? to_utf8(symbol) : symbol_names_[symbol - kFirstNamedSymbol];
}

std::size_t Alphabet::interval_of(Symbol symbol) const {
  const auto after = std::upper_bound(starts_.begin(), starts_.end(), symbol);
  return static_cast<std::size_t>(after - starts_.begin()) - 1;
}

}  // namespace langdu::rules
