#include "core/columns/settle.h"

namespace slipmap {

double measured(const Mass& mass, const SizeTarget& target) {
  return target.kind == SizeTarget::Kind::depth ? mass.max_depth : mass.volume();
}

double settle(const std::function<Mass(double)>& cut, const SizeTarget& target) {
  // The measure jumps where bodies merge or the grid changes, so the best try is what counts.
  double deeper = 0;
  double best = 0;
  double least_error = kInfinity;
  for (int round = 0; round < 8 && least_error > 1e-4 * target.value; ++round) {
    const Mass mass = cut(deeper);
    const double lack = target.value - measured(mass, target);
    if (std::abs(lack) < least_error) {
      least_error = std::abs(lack);
      best = deeper;
    }
    deeper += target.kind == SizeTarget::Kind::depth ? lack : lack / mass.plan_area();
  }
  return best;
}

}  // namespace slipmap
