#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace langdu {

/// Leaves the `count` items of the highest score, in their order. Of equals, the earlier stay.
template <class T, class Score>
void keep_best(std::vector<T>& items, std::size_t count, Score score_of) {
  if (items.size() <= count) return;
  std::vector<std::pair<double, std::size_t>> ranking;
  ranking.reserve(items.size());
  for (const T& item : items)
    ranking.emplace_back(-static_cast<double>(score_of(item)), ranking.size());
  std::ranges::sort(ranking);
  ranking.resize(count);
  std::ranges::sort(ranking, {}, &std::pair<double, std::size_t>::second);
  std::vector<T> kept;
  kept.reserve(count);
  for (const auto& ranked : ranking) kept.push_back(std::move(items[ranked.second]));
  items = std::move(kept);
}

}  // namespace langdu
