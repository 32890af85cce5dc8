#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/fst/project.h"
#include "core/fst/rational.h"
#include "core/fst/reverse.h"
#include "core/fst/shortest_distance.h"
#include "core/rules/compiler.h"
#include "core/rules/matcher.h"
#include "core/text/text_file.h"

namespace langdu::rules {
namespace {

struct Rival {
  const Rule* rule;
  Transducer change;
  std::vector<std::uint32_t> lengths;
  float least_cost;
};

std::vector<std::uint32_t> remaining_lengths(const Transducer& machine) {
  constexpr std::uint32_t kOrMore = 1U << 31;
  std::vector<std::uint32_t> lengths(machine.state_count());
  for (bool grew = true; grew;) {
    grew = false;
    // Most arcs lead to later states, so going backwards takes few rounds.
    for (std::size_t i = lengths.size(); i-- > 0;) {
      std::uint32_t bits = machine.is_final(fst::state_at(i)) ? 1 : 0;
      for (const auto& arc : machine.arcs(fst::state_at(i))) {
        const std::uint32_t after = lengths[index_of(arc.next)];
        bits |= arc.input == fst::kEpsilon ? after : after << 1 | (after & kOrMore);
      }
      grew |= std::exchange(lengths[i], bits) != bits;
    }
  }
  return lengths;
}

std::vector<Rival> rivals_by_cost(const RuleFile& file, Compiler& compiler) {
  std::vector<Rival> rivals;
  for (const Rule& rule : file.rules()) {
    if (rule.optional)
      throw Error(rule.place, "this rule must be obligatory; give it a cost instead");
    if (rivals.size() == RuleSet::kCapacity) {
      throw Error(rule.place,
                  fmt::format("there may be {} rules; join some in a table", RuleSet::kCapacity));
    }
    Transducer change = compiler.compile(*rule.change);
    if (!change.has_start()) throw Error(rule.place, "this rule matches nothing");
    std::vector<std::uint32_t> lengths = remaining_lengths(change);
    if ((lengths[index_of(change.start())] & 1) != 0) {
      throw Error(rule.place, "this rule must not match the empty string");
    }
    const float least_cost = fst::total_weight(change).value;
    rivals.push_back({&rule, std::move(change), std::move(lengths), least_cost});
  }
  std::stable_sort(rivals.begin(), rivals.end(),
                   [](const Rival& a, const Rival& b) { return a.least_cost < b.least_cost; });
  return rivals;
}

// Without the folder, so that an image does not depend on where its sources lay.
std::string origin_of(const Rule& rule) {
  return rule.name + '\0' + fmt::format("{}:{}", short_name(rule.place.file), rule.place.line) +
         '\0';
}

void write_patterns(std::vector<PatternTable::Pattern> patterns, const RuleFile& file,
                    const Alphabet& alphabet, const std::string& name, ImageWriter& writer) {
  const Place whole_file{file.rules().empty() ? "" : file.rules().back().place.file};
  blaming(whole_file, [&] { PatternTable::write(std::move(patterns), alphabet, name, writer); });
}

void write_contexts(const RuleFile& file, const std::vector<Rival>& rivals, Context Rule::*side,
                    const std::string& name, ImageWriter& writer) {
  std::vector<ExpressionPtr> expressions;
  for (const Rule& rule : file.rules()) {
    expressions.insert(expressions.end(), {(rule.*side).required, (rule.*side).forbidden});
  }
  std::erase(expressions, nullptr);
  Compiler compiler(file, expressions);
  const auto outwards = [&](const ExpressionPtr& context) {
    const Transducer strings = context ? compiler.acceptor(*context) : fst::acceptor<Weight>({});
    return side == &Rule::left ? fst::reverse(strings) : strings;
  };
  std::vector<PatternTable::Pattern> patterns;
  for (std::size_t i = 0; i < rivals.size(); ++i) {
    const Context& context = rivals[i].rule->*side;
    patterns.push_back({outwards(context.required), i, false});
    if (context.forbidden) patterns.push_back({outwards(context.forbidden), i, true});
  }
  write_patterns(std::move(patterns), file, compiler.alphabet(), name, writer);
}

}  // namespace

void Matcher::compile(const RuleFile& file, const std::string& name, ImageWriter& writer) {
  std::vector<ExpressionPtr> expressions;
  for (const Rule& rule : file.rules()) expressions.push_back(rule.change);
  Compiler compiler(file, expressions);
  const std::vector<Rival> rivals = rivals_by_cost(file, compiler);

  Transducer changes;
  std::vector<std::uint32_t> lengths;
  std::vector<Entry> entries;
  std::vector<PatternTable::Pattern> bodies;
  std::string origins;
  for (const Rival& rival : rivals) {
    bodies.push_back({fst::project(rival.change, fst::Side::kInput), entries.size(), false});
    entries.push_back({changes.append(rival.change), rival.least_cost});
    lengths.insert(lengths.end(), rival.lengths.begin(), rival.lengths.end());
    origins += origin_of(*rival.rule);
  }
  fst::FrozenFst<Weight>(changes).write(writer, name + ".changes");
  writer.add(name + ".lengths", lengths);
  writer.add(name + ".entries", entries);
  writer.add_text(name + ".origins", origins);
  write_patterns(std::move(bodies), file, compiler.alphabet(), name + ".bodies", writer);
  writer.add(name + ".beginnings", find_beginnings({writer.image(), name + ".bodies"}));
  write_contexts(file, rivals, &Rule::left, name + ".left", writer);
  write_contexts(file, rivals, &Rule::right, name + ".right", writer);
}

}  // namespace langdu::rules
