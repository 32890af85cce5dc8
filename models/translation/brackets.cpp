#include "models/translation/brackets.h"

#include <algorithm>
#include <cstdint>
#include <optional>

#include "core/fst/interner.h"

namespace langdu::translation::brackets {
namespace {

bool opens(Label label) { return label > kClose && label < next_member(-kFarthestPosition); }

int position_of(Label marker) {
  return static_cast<int>((marker - kClose - 1) % kPositions) - kFarthestPosition;
}

/// What the check remembers: two bits for each open family, the innermost lowest.
struct Stack {
  static constexpr std::uint32_t kHead = 1;
  static constexpr std::uint32_t kDependent = 2;
  static constexpr std::uint32_t kBoth = kHead | kDependent;

  std::uint32_t families = 0;
  std::uint32_t awaits_word = 0;

  std::optional<Stack> after(Label bracket, std::size_t depth) const {
    const std::uint32_t role = position_of(bracket) == 0 ? kHead : kDependent;
    if (opens(bracket)) {
      if (depth == 0 || families >> 2 * (depth - 1) != 0) return std::nullopt;
      return Stack{families << 2 | role, 1};
    }
    if (families == 0 || awaits_word != 0) return std::nullopt;
    if (bracket == kClose) {
      return (families & kBoth) == kBoth ? std::optional(Stack{families >> 2}) : std::nullopt;
    }
    if ((families & role) == kHead) return std::nullopt;
    return Stack{families | role, 1};
  }
};

class Interpreter {
 public:
  explicit Interpreter(std::span<const Label> tree) : tree_(tree) {}

  /// Reads up to the end of a member, or of the string.
  std::vector<std::size_t> read_member() {
    std::vector<std::size_t> order;
    while (at_ < tree_.size() && (tree_[at_] >= kFirstWord || opens(tree_[at_]))) {
      if (opens(tree_[at_])) {
        read_family(order);
      } else {
        order.push_back(words_read_++);
        ++at_;
      }
    }
    return order;
  }

 private:
  struct Member {
    int position;
    std::vector<std::size_t> order;
  };

  void read_family(std::vector<std::size_t>& order) {
    std::vector<Member> members;
    while (at_ < tree_.size() && tree_[at_] != kClose) {
      const int position = position_of(tree_[at_++]);
      members.push_back({position, read_member()});
    }
    ++at_;
    std::stable_sort(members.begin(), members.end(),
                     [](const Member& a, const Member& b) { return a.position < b.position; });
    for (const Member& member : members) {
      order.insert(order.end(), member.order.begin(), member.order.end());
    }
  }

  std::span<const Label> tree_;
  std::size_t at_ = 0;
  std::size_t words_read_ = 0;
};

}  // namespace

std::string name_of(Label bracket) {
  if (bracket == kClose) return "]";
  const int position = position_of(bracket);
  return std::string(opens(bracket) ? "[" : "") + (position > 0 ? "+" : "") +
         std::to_string(position);
}

fst::Fst<fst::Tropical> check(std::size_t depth, std::span<const Label> words) {
  fst::Fst<fst::Tropical> machine;
  fst::Interner<Stack> stacks;
  const auto state_of = [&](const Stack& stack) { return fst::state_at(stacks.intern(stack).id); };
  machine.set_start(state_of({}));
  while (machine.state_count() < stacks.size()) {
    const Stack stack = stacks[machine.state_count()];
    std::vector<fst::Arc<fst::Tropical>> arcs;
    for (Label bracket = kClose; bracket < kFirstWord; ++bracket) {
      if (const auto next = stack.after(bracket, depth)) {
        arcs.push_back({bracket, bracket, {}, state_of(*next)});
      }
    }
    const fst::StateId after_word = state_of({stack.families});
    for (const Label word : words) arcs.push_back({word, word, {}, after_word});
    machine.set_arcs(machine.add_state(), std::move(arcs));
  }
  machine.set_final(machine.start());
  return machine;
}

std::vector<std::size_t> interpret(std::span<const Label> tree) {
  return Interpreter(tree).read_member();
}

}  // namespace langdu::translation::brackets
