#pragma once

#include <cstddef>

namespace langdu {

// Forms of common operations that compilers translate without a branch; shortlist.h says why.

/// Like && and ||, but every condition is evaluated.
template <class... Conditions>
constexpr bool all_hold(Conditions... conditions) {
  return (static_cast<unsigned>(conditions) & ...) != 0;
}
template <class... Conditions>
constexpr bool any_holds(Conditions... conditions) {
  return (static_cast<unsigned>(conditions) | ...) != 0;
}

/// Like ?: on whole numbers.
template <class Number>
constexpr Number either(bool condition, Number if_true, Number if_false) {
  const auto mask = static_cast<Number>(-static_cast<int>(condition));
  return static_cast<Number>(if_false ^ ((if_true ^ if_false) & mask));
}

/// Like std::min and std::max, whose references hide from GCC what they are.
template <class Number>
constexpr Number lesser(Number first, Number second) {
  return first < second ? first : second;
}
template <class Number>
constexpr Number greater(Number first, Number second) {
  return first > second ? first : second;
}

/// Like std::partition_point: how many items pass a test that only the first ones do.
template <class Items, class Test>
constexpr std::size_t count_leading(const Items& items, Test test) {
  if (items.empty()) return 0;
  std::size_t first = 0;
  for (std::size_t count = items.size(); count > 1; count -= count / 2) {
    first += either<std::size_t>(test(items[first + count / 2 - 1]), count / 2, 0);
  }
  return first + (test(items[first]) ? 1 : 0);
}

}  // namespace langdu
