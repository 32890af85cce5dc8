#include "core/rules/cascade.h"

#include <utility>

#include "core/rules/bimachine.h"
#include "core/rules/compiler.h"

namespace langdu::rules {
namespace {

// Larger bimachines would be fewer, but slower to compile and too large for the processor's cache.
constexpr std::size_t kMostSharedStates = 600;

std::string stage_name(std::string_view name, std::size_t index) {
  return std::string(name) + "." + std::to_string(index);
}

std::vector<Bimachine> grouped_rules(const RuleFile& file, const Alphabet& alphabet) {
  std::vector<Bimachine> groups;
  for (const Rule& rule : file.rules()) {
    Bimachine machine = bimachine_of(file, rule, alphabet);
    auto both = groups.empty() ? std::nullopt : compose(groups.back(), machine, kMostSharedStates);
    if (both) {
      groups.back() = std::move(*both);
    } else {
      groups.push_back(std::move(machine));
    }
  }
  return groups;
}

}  // namespace

void Cascade::compile(const RuleFile& file, std::string_view name, ImageWriter& writer) {
  const Alphabet alphabet(expressions_of(file), file.symbol_names());
  ClassMap::write(alphabet, name, writer);
  const std::vector<Bimachine> groups = grouped_rules(file, alphabet);
  for (std::size_t i = 0; i < groups.size(); ++i)
    write_stage(groups[i], stage_name(name, i), writer);
}

void Cascade::write_stage(const Bimachine& machine, const std::string& name, ImageWriter& writer) {
  std::vector<std::uint16_t> left;
  std::vector<RightStep> right;
  std::vector<ClassId> outputs;
  fst::SequenceInterner<ClassId> output_rows;
  std::vector<ClassId> row(machine.left.size());
  for (std::size_t letter = 0; letter < machine.left.width; ++letter) {
    for (std::uint32_t l = 0; l < machine.left.size(); ++l) {
      left.push_back(static_cast<std::uint16_t>(machine.left.step(l, letter)));
    }
    for (std::uint32_t r = 0; r < machine.right.size(); ++r) {
      for (std::uint32_t l = 0; l < row.size(); ++l) row[l] = machine.output(l, letter, r);
      const fst::Interned found = output_rows.intern(row);
      if (found.id > UINT16_MAX) throw Error(Fault::kLimit, name + " has too many contexts");
      if (found.is_new) outputs.insert(outputs.end(), row.begin(), row.end());
      right.push_back({static_cast<std::uint16_t>(machine.right.step(r, letter)),
                       static_cast<std::uint16_t>(found.id)});
    }
  }
  writer.add_value(name + ".letters", static_cast<std::uint32_t>(machine.left.width));
  writer.add(name + ".rows", machine.letters);
  writer.add(name + ".left", left);
  writer.add(name + ".right", right);
  writer.add(name + ".outputs", outputs);
}

Cascade::Cascade(const Image& image, std::string_view name) : classes_(image, name) {
  for (std::size_t i = 0; image.has(stage_name(name, i) + ".rows"); ++i) {
    const std::string stage = stage_name(name, i);
    const std::size_t letters = image.value<std::uint32_t>(stage + ".letters");
    const auto left = image.array<std::uint16_t>(stage + ".left");
    const auto right = image.array<RightStep>(stage + ".right");
    stages_.push_back({left.size() / letters, right.size() / letters,
                       image.array<std::uint16_t>(stage + ".rows"), left, right,
                       image.array<ClassId>(stage + ".outputs")});
  }
}

void Cascade::apply(std::span<ClassId> text, std::span<std::uint16_t> scratch) const {
  for (const Stage& stage : stages_) {
    std::size_t state = 0;
    for (std::size_t i = text.size(); i-- > 0;) {
      const RightStep* row = &stage.right[stage.rows[text[i]] * stage.right_states];
      scratch[i] = row[state].output_row;
      state = row[state].next;
    }
    state = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      const ClassId written = stage.outputs[scratch[i] * stage.left_states + state];
      const std::uint16_t* row = &stage.left[stage.rows[text[i]] * stage.left_states];
      state = row[state];
      text[i] = written == Bimachine::kUnchanged ? text[i] : written;
    }
  }
}

}  // namespace langdu::rules
