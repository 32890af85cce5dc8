#pragma once

#include <array>
#include <vector>

namespace langdu::eval {

using SquareMatrix = std::vector<std::vector<double>>;

struct Scaling {
  std::vector<std::array<double, 2>> points;
  /// Each dimension's eigenvalue as a share of all the positive ones.
  std::array<double, 2> explained{};
};

/// Classical (Torgerson) multidimensional scaling of a symmetric matrix of two or more rows into
/// its two chief dimensions. Each axis points so that its farthest point is negative. Cubic time.
Scaling scale_classically(const SquareMatrix& distances);

}  // namespace langdu::eval
