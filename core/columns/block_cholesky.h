// A sparse Cholesky factorisation whose entries are blocks of 6 by 6, one row of blocks to a rigid
// body. Eigen's own works entry by entry, and takes several times as long on these matrices.
#pragma once

#include <Eigen/Core>
#include <vector>

namespace slipmap {

class BlockCholesky {
 public:
  using Block = Eigen::Matrix<double, 6, 6>;

  /// The links are the pairs of bodies that have a block off the diagonal.
  BlockCholesky(size_t bodies, const std::vector<std::pair<int, int>>& links);

  void clear();
  void add_own(size_t body, const Block& block) { diagonal_[place_[body]] += block; }

  /// The block's rows are those of the link's second body.
  void add_link(size_t link, const Block& block);

  /// In place. False unless the matrix is positive definite.
  [[nodiscard]] bool factorise();

  [[nodiscard]] Eigen::VectorXd solve(const Eigen::VectorXd& loads) const;

 private:
  std::vector<int> place_;     ///< of each body in the order of elimination
  std::vector<size_t> start_;  ///< of each column of blocks in the next two
  std::vector<int> rows_;
  std::vector<Block> below_;
  std::vector<Block> diagonal_;  ///< once factorised, the inverses of the factor's own
  std::vector<std::pair<size_t, bool>> links_;  ///< the place in `below_`, and whether transposed
};

}  // namespace slipmap
