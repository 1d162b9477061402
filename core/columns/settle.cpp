#include "core/columns/settle.h"

namespace slipmap {

Settled settle(const std::function<Mass(double)>& cut, const SizeTarget& target) {
  // The measure jumps where bodies merge or the grid changes, so the best try is what counts.
  double deeper = 0;
  Settled best;
  double least_error = kInfinity;
  Point last;  // the try before, and what it lacked
  for (int round = 0; round < 8 && least_error > 1e-4 * target.value; ++round) {
    const Mass mass = cut(deeper);
    const double reached = target.kind == SizeTarget::Kind::depth ? mass.max_depth : mass.volume();
    const double lack = target.value - reached;
    if (std::abs(lack) < least_error) {
      least_error = std::abs(lack);
      best = {deeper, reached};
    }
    const double plain_rate = target.kind == SizeTarget::Kind::depth ? 1 : mass.plan_area();
    const double rate = round == 0 ? plain_rate : (last.y - lack) / (deeper - last.x);
    last = {deeper, lack};
    deeper += lack / std::clamp(rate, 0.2 * plain_rate, 2 * plain_rate);
  }
  return best;
}

}  // namespace slipmap
