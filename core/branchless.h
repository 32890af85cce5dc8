#pragma once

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

}  // namespace langdu
