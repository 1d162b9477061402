#include "core/columns/block_cholesky.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>

namespace slipmap {
namespace {

/// Approximate minimum degree.
std::vector<int> order_of(size_t bodies, const std::vector<std::pair<int, int>>& links) {
  const int count = static_cast<int>(bodies);
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(bodies + links.size());
  for (int k = 0; k < count; ++k) entries.emplace_back(k, k, 1);
  for (const auto& [first, second] : links) entries.emplace_back(first, second, 1);
  Eigen::SparseMatrix<double> pattern(count, count);
  pattern.setFromTriplets(entries.begin(), entries.end());
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
  Eigen::AMDOrdering<int>()(pattern, order);
  std::vector<int> place(bodies);
  for (int k = 0; k < count; ++k) place[order.indices()[k]] = k;
  return place;
}

/// Replaces the block by the inverse of its Cholesky factor.
bool invert_factor(BlockCholesky::Block& block) {
  BlockCholesky::Block inverse = BlockCholesky::Block::Zero();
  for (int i = 0; i < 6; ++i) {
    for (int j = 0; j <= i; ++j) {
      double rest = block(i, j);
      for (int k = 0; k < j; ++k) rest -= block(i, k) * block(j, k);
      if (j < i) block(i, j) = rest * inverse(j, j);
      if (j == i && !(rest > 0)) return false;
      if (j == i) inverse(i, i) = 1 / std::sqrt(rest);
    }
    for (int j = 0; j < i; ++j) {
      for (int k = j; k < i; ++k) inverse(i, j) -= inverse(i, i) * block(i, k) * inverse(k, j);
    }
  }
  block = inverse;
  return true;
}

}  // namespace

BlockCholesky::BlockCholesky(size_t bodies, const std::vector<std::pair<int, int>>& links)
    : place_(order_of(bodies, links)), start_{0}, diagonal_(bodies) {
  std::vector<std::vector<int>> columns(bodies);
  for (const auto& [first, second] : links)
    columns[std::min(place_[first], place_[second])].push_back(
        std::max(place_[first], place_[second]));
  for (std::vector<int>& column : columns) {
    std::sort(column.begin(), column.end());
    column.erase(std::unique(column.begin(), column.end()), column.end());
    // Eliminating a body links all its neighbours, of which the first inherits the rest.
    if (!column.empty())
      columns[column[0]].insert(columns[column[0]].end(), column.begin() + 1, column.end());
    rows_.insert(rows_.end(), column.begin(), column.end());
    start_.push_back(rows_.size());
  }
  below_.resize(rows_.size());
  for (const auto& [first, second] : links) {
    size_t slot = start_[std::min(place_[first], place_[second])];
    while (rows_[slot] != std::max(place_[first], place_[second])) ++slot;
    links_.emplace_back(slot, place_[second] < place_[first]);
  }
}

void BlockCholesky::clear() {
  for (Block& block : diagonal_) block.setZero();
  for (Block& block : below_) block.setZero();
}

void BlockCholesky::add_link(size_t link, const Block& block) {
  const auto [slot, transposed] = links_[link];
  if (transposed) {
    below_[slot] += block.transpose();
  } else {
    below_[slot] += block;
  }
}

bool BlockCholesky::factorise() {
  for (size_t j = 0; j < diagonal_.size(); ++j) {
    if (!invert_factor(diagonal_[j])) return false;
    const size_t end = start_[j + 1];
    for (size_t a = start_[j]; a < end; ++a)
      below_[a] = (below_[a] * diagonal_[j].transpose()).eval();
    for (size_t a = start_[j]; a < end; ++a) {
      const Block right = below_[a].transpose();
      diagonal_[rows_[a]].noalias() -= below_[a] * right;
      size_t slot = start_[rows_[a]];
      for (size_t b = a + 1; b < end; ++b) {
        while (rows_[slot] != rows_[b]) ++slot;
        below_[slot].noalias() -= below_[b] * right;
      }
    }
  }
  return true;
}

Eigen::VectorXd BlockCholesky::solve(const Eigen::VectorXd& loads) const {
  using Six = Eigen::Matrix<double, 6, 1>;
  const auto row = [](size_t body) { return 6 * static_cast<Eigen::Index>(body); };
  std::vector<Six> work(place_.size());
  for (size_t k = 0; k < place_.size(); ++k) work[place_[k]] = loads.segment<6>(row(k));
  for (size_t j = 0; j < work.size(); ++j) {
    const Six own = work[j] = (diagonal_[j] * work[j]).eval();
    for (size_t a = start_[j]; a < start_[j + 1]; ++a) work[rows_[a]].noalias() -= below_[a] * own;
  }
  for (size_t j = work.size(); j-- > 0;) {
    Six own = work[j];
    for (size_t a = start_[j]; a < start_[j + 1]; ++a)
      own.noalias() -= below_[a].transpose() * work[rows_[a]];
    work[j] = diagonal_[j].transpose() * own;
  }
  Eigen::VectorXd moves(loads.size());
  for (size_t k = 0; k < place_.size(); ++k) moves.segment<6>(row(k)) = work[place_[k]];
  return moves;
}

}  // namespace slipmap
