#include "core/rules/cascade.h"

#include <algorithm>
#include <utility>

#include "core/rules/bimachine.h"
#include "core/rules/compiler.h"
#include "core/text/utf8.h"

namespace langdu::rules {
namespace {

// Larger bimachines would be fewer, but slower to compile and too large for the processor's cache.
constexpr std::size_t kMostSharedStates = 1500;

std::string stage_name(std::string_view name, std::size_t index) {
  return std::string(name) + "." + std::to_string(index);
}

std::vector<Bimachine> grouped(std::vector<Bimachine> machines) {
  std::vector<Bimachine> groups;
  for (Bimachine& machine : machines) {
    auto both = groups.empty() ? std::nullopt : compose(groups.back(), machine, kMostSharedStates);
    if (both) {
      groups.back() = std::move(*both);
    } else {
      groups.push_back(std::move(machine));
    }
  }
  return groups;
}

using SlotClasses = std::vector<std::vector<ClassId>>;

SlotClasses slot_classes(const FrameLayout& layout, const ClassMap& classes,
                         std::span<const Bimachine> machines) {
  constexpr std::size_t kUnlisted = SIZE_MAX;
  std::vector<std::size_t> slot_of(classes.size(), kUnlisted);
  for (std::size_t slot = 0; slot < layout.slots.size(); ++slot) {
    for (const std::string& symbol : layout.slots[slot]) {
      const std::u32string codes = to_utf32(symbol);
      slot_of[codes.size() == 1 ? classes.of(codes[0]) : classes.of(symbol)] = slot;
    }
  }
  for (const Bimachine& machine : machines) {
    for (const std::vector<ClassId>& table : machine.outputs) {
      for (const ClassId written : table) slot_of[written] = layout.rewritten;
    }
  }
  SlotClasses slots(layout.slots.size(), {kOtherClass});
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    for (std::size_t id = kOtherClass + 1; id < slot_of.size(); ++id) {
      if (slot_of[id] == slot || (slot_of[id] == kUnlisted && layout.slots[slot].empty())) {
        slots[slot].push_back(static_cast<ClassId>(id));
      }
    }
  }
  return slots;
}

void check_rewritten_slot(const Rule& rule, const Bimachine& machine, const SlotClasses& slots,
                          std::size_t rewritten) {
  const auto changes = [&](ClassId id) { return !machine.outputs[machine.letters[id]].empty(); };
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    if (slot != rewritten && std::ranges::any_of(slots[slot], changes)) {
      throw Error(rule.place, "this rule must rewrite only symbol " +
                                  std::to_string(rewritten + 1) + " of a frame");
    }
  }
}

}  // namespace

void Cascade::compile(const RuleFile& file, std::string_view name, ImageWriter& writer,
                      const FrameLayout& layout) {
  const Alphabet alphabet(expressions_of(file), file.symbol_names());
  ClassMap::write(alphabet, name, writer);
  std::vector<Bimachine> machines;
  for (const Rule& rule : file.rules()) machines.push_back(bimachine_of(file, rule, alphabet));
  ImageWriter classes_only;
  ClassMap::write(alphabet, name, classes_only);
  const Image image = classes_only.image();
  const SlotClasses slots = slot_classes(layout, ClassMap(image, name), machines);
  for (std::size_t i = 0; i < machines.size(); ++i) {
    check_rewritten_slot(file.rules()[i], machines[i], slots, layout.rewritten);
  }
  writer.add_value(std::string(name) + ".rewritten", static_cast<std::uint32_t>(layout.rewritten));
  const std::vector<Bimachine> groups = grouped(std::move(machines));
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const FrameSteps steps = frame_steps(groups[i], slots, layout.rewritten);
    const std::string stage = stage_name(name, i);
    writer.add(stage + ".offsets", steps.offsets);
    writer.add(stage + ".frames", steps.frames);
    writer.add(stage + ".left", steps.left);
    writer.add(stage + ".right", steps.right);
    writer.add(stage + ".outputs", steps.outputs);
  }
}

Cascade::Cascade(const Image& image, std::string_view name)
    : rewritten_(image.value<std::uint32_t>(std::string(name) + ".rewritten")),
      classes_(image, name) {
  for (std::size_t i = 0; image.has(stage_name(name, i) + ".frames"); ++i) {
    const std::string stage = stage_name(name, i);
    stages_.push_back({image.array<std::uint32_t>(stage + ".offsets"),
                       image.array<FrameSteps::Rows>(stage + ".frames"),
                       image.array<FrameSteps::Step>(stage + ".left"),
                       image.array<FrameSteps::Step>(stage + ".right"),
                       image.array<ClassId>(stage + ".outputs")});
  }
}

void Cascade::rewrite(const Stage& stage, std::span<FrameSteps::Rows> frames, ClassId* symbols,
                      std::size_t stride) {
  // Each step waits for the one before it, so the two automata take turns. Once a row has served,
  // its place holds that automaton's share of the output.
  const auto step = [](const FrameSteps::Step* steps, std::uint32_t& row, std::size_t state) {
    const FrameSteps::Step taken = (steps + row)[state];
    row = taken.output;
    return taken.next;
  };
  std::size_t left = 0;
  std::size_t right = 0;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    left = step(stage.left.data(), frames[i].left, left);
    right = step(stage.right.data(), frames[frames.size() - 1 - i].right, right);
  }
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const ClassId written = stage.outputs[frames[i].left + frames[i].right];
    if (written != Bimachine::kUnchanged) symbols[i * stride] = written;
  }
}

}  // namespace langdu::rules
