#include "data-tools/eval/scaling.h"

#include <Eigen/Eigenvalues>
#include <cmath>

namespace langdu::eval {

Scaling scale_classically(const SquareMatrix& distances) {
  constexpr double kNoise = 1e-12;
  const auto size = static_cast<Eigen::Index>(distances.size());
  Eigen::MatrixXd products(size, size);
  for (Eigen::Index i = 0; i < size; ++i) {
    for (Eigen::Index j = 0; j < size; ++j) products(i, j) = -distances[i][j] * distances[i][j] / 2;
  }
  // Centring the rows and the columns turns squared distances into inner products.
  for (Eigen::Index i = 0; i < size; ++i) products.row(i).array() -= products.row(i).mean();
  for (Eigen::Index j = 0; j < size; ++j) products.col(j).array() -= products.col(j).mean();

  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(products);
  const double total = solver.eigenvalues().cwiseMax(0).sum();
  Scaling scaling{std::vector<std::array<double, 2>>(distances.size())};
  for (Eigen::Index dimension = 0; dimension < 2; ++dimension) {
    const Eigen::Index index = size - 1 - dimension;  // The eigenvalues ascend.
    const double value = solver.eigenvalues()(index);
    if (value < kNoise) break;
    const auto axis = solver.eigenvectors().col(index);
    const double scale = axis.maxCoeff() > -axis.minCoeff() ? -std::sqrt(value) : std::sqrt(value);
    for (Eigen::Index i = 0; i < size; ++i) scaling.points[i][dimension] = scale * axis(i);
    scaling.explained[dimension] = value / total;
  }
  return scaling;
}

}  // namespace langdu::eval
