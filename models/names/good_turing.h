#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace langdu {

/// The probability of each item from its count and its class (Sproat et al. 1994, equation 2).
///
/// The unseen items share N1 / N. A class gets a part of that in proportion to its number of items
/// seen once, smoothed against the class's size because some classes have none, and divides it
/// evenly among its unseen items. The seen items share the rest by their counts.
std::vector<double> good_turing_by_class(std::span<const double> counts,
                                         std::span<const std::size_t> classes);

}  // namespace langdu
