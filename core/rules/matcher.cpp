#include "core/rules/matcher.h"

#include <algorithm>
#include <utility>

#include "core/text/fields.h"

namespace langdu::rules {

/// Viterbi search in step with the input. It enters only states that can read just what is left,
/// which leaves so few at each step that they are best kept in a list.
class Matcher::Search {
 public:
  Search(const Matcher& matcher, std::u32string_view input, Scratch& scratch)
      : matcher_(matcher), input_(input), tokens_(scratch.tokens_), output_(scratch.output_) {}

  /// Replaces the output if a path from `start` costs less than `cost`, and returns the lesser.
  float improve(fst::StateId start, float cost) {
    tokens_.assign(1, {start, 0, 0, kSilent});
    first_ = 0;
    remaining_ = input_.size();
    follow_insertions();
    for (const char32_t character : input_) {
      read(character);
      follow_insertions();
    }
    std::size_t best = tokens_.size();
    for (std::size_t i = first_; i < tokens_.size(); ++i) {
      const float total = tokens_[i].cost + matcher_.changes_.final_weight(tokens_[i].state).value;
      if (total >= cost) continue;
      cost = total;
      best = i;
    }
    if (best < tokens_.size()) trace_back(best);
    return cost;
  }

 private:
  static constexpr Symbol kSilent = 0xFFFFFFFF;
  static constexpr std::size_t kTopBit = 31;

  void read(char32_t character) {
    const ClassId id = matcher_.bodies_.classes().of(character);
    const std::size_t first = std::exchange(first_, tokens_.size());
    --remaining_;
    for (std::size_t i = first; i < first_; ++i) {
      for (const auto& arc : matcher_.changes_.arcs_reading(tokens_[i].state, id)) {
        follow(i, arc, character);
      }
    }
  }

  void follow_insertions() {
    for (std::size_t i = first_; i < tokens_.size(); ++i) {
      for (const auto& arc : matcher_.changes_.arcs(tokens_[i].state)) {
        if (arc.input != fst::kEpsilon) break;
        follow(i, arc, kSilent);
      }
    }
  }

  void follow(std::size_t from, const fst::Arc<Weight>& arc, Symbol read) {
    if ((matcher_.lengths_[index_of(arc.next)] >> std::min(remaining_, kTopBit) & 1) == 0) return;
    const float cost = tokens_[from].cost + arc.weight.value;
    for (std::size_t i = first_; i < tokens_.size(); ++i) {
      if (tokens_[i].state == arc.next && tokens_[i].cost <= cost) return;
    }
    Symbol written = arc.output == arc.input ? read : kSilent;
    if (arc.output != arc.input && arc.output != fst::kEpsilon) {
      written = matcher_.bodies_.classes().symbol(static_cast<ClassId>(arc.output));
    }
    tokens_.push_back({arc.next, cost, static_cast<std::uint32_t>(from), written});
  }

  void trace_back(std::size_t last) {
    output_.clear();
    for (std::size_t i = last; i != 0; i = tokens_[i].previous) {
      if (tokens_[i].output != kSilent) output_ += tokens_[i].output;
    }
    std::reverse(output_.begin(), output_.end());
  }

  const Matcher& matcher_;
  std::u32string_view input_;
  std::vector<Scratch::Token>& tokens_;
  SymbolString& output_;
  std::size_t first_ = 0;  // Of the tokens that have read all so far.
  std::size_t remaining_ = 0;
};

Matcher::Matcher(Image image, const std::string& name)
    : image_(std::move(image)),
      bodies_(image_, name + ".bodies"),
      beginnings_(image_.array<std::uint64_t>(name + ".beginnings")),
      left_contexts_(image_, name + ".left"),
      right_contexts_(image_, name + ".right"),
      changes_(image_, name + ".changes"),
      lengths_(image_.array<std::uint32_t>(name + ".lengths")),
      entries_(image_.array<Entry>(name + ".entries")) {
  const std::vector<std::string_view> fields = split(image_.text(name + ".origins"), '\0');
  for (std::size_t first = 0; first + 1 < fields.size(); first += 2) {
    origins_.push_back({fields[first], fields[first + 1]});
  }
}

std::vector<std::uint64_t> Matcher::find_beginnings(const PatternTable& bodies) {
  std::vector<std::uint64_t> bits(kListedCharacters / 64);
  for (char32_t character = 0; character < kListedCharacters; ++character) {
    if (bodies.step(PatternTable::kStart, bodies.classes().of(character)) != PatternTable::kDead) {
      bits[character / 64] |= std::uint64_t{1} << character % 64;
    }
  }
  return bits;
}

std::optional<Matcher::Match> Matcher::match(std::u32string_view text, std::size_t begin,
                                             std::size_t limit, Scratch& scratch,
                                             const RuleSet& rules) const {
  find_endings(text, begin, limit, scratch);
  if (scratch.endings_.empty()) return std::nullopt;
  const std::u32string_view before = text.substr(0, begin);
  const RuleSet allowed =
      rules & left_contexts_.contexts_met(before.rbegin(), before.rend(), kReach);
  for (auto ending = scratch.endings_.rbegin(); ending != scratch.endings_.rend(); ++ending) {
    RuleSet rivals = ending->rules & allowed;
    if (rivals.empty()) continue;
    const std::u32string_view after = text.substr(ending->end);
    rivals = rivals & right_contexts_.contexts_met(after.begin(), after.end(), kReach);
    if (rivals.empty()) continue;
    Search search(*this, text.substr(begin, ending->end - begin), scratch);
    float cost = fst::kInfinity;
    const RuleOrigin* winner = nullptr;
    while (!rivals.empty()) {
      const std::size_t rule = rivals.take_first();
      if (entries_[rule].least_cost >= cost) break;
      const float before_rule = std::exchange(cost, search.improve(entries_[rule].start, cost));
      if (cost < before_rule) winner = &origins_[rule];
    }
    return Match{ending->end, cost, scratch.output_, winner};
  }
  return std::nullopt;
}

void Matcher::find_endings(std::u32string_view text, std::size_t begin, std::size_t limit,
                           Scratch& scratch) const {
  scratch.endings_.clear();
  PatternTable::State state = PatternTable::kStart;
  for (std::size_t i = begin; i < std::min(limit, begin + kReach); ++i) {
    state = bodies_.step(state, bodies_.classes().of(text[i]));
    if (state == PatternTable::kDead) break;
    if (const auto* marks = bodies_.marks(state)) scratch.endings_.push_back({i + 1, marks->met});
  }
}

RuleSet Matcher::rules_named(std::string_view name) const {
  RuleSet rules;
  for (std::size_t rule = 0; rule < origins_.size(); ++rule) {
    if (origins_[rule].name == name) rules.insert(rule);
  }
  return rules;
}

}  // namespace langdu::rules
