#pragma once

#include <array>

#include "core/seismic/record.h"

namespace slipmap {

/// Newmark's displacement against ky, tabulated once so that a map need not integrate for each
/// cell. It is the median over the records of the greater of their two polarities, to about 0.5 %.
class DisplacementCurve {
 public:
  explicit DisplacementCurve(const std::vector<Record>& records);

  /// In metres, with the records multiplied by `scale`. ky must be positive.
  [[nodiscard]] double at(double ky, double scale = 1) const;

 private:
  struct Table {
    double peak = 0;
    /// Of the displacement in each polarity, at even steps of the logit of ky/peak.
    std::vector<std::array<double, 2>> logarithms;
  };
  std::vector<Table> tables_;
};

}  // namespace slipmap
