#include "core/columns/pulls.h"

namespace slipmap {

void Pull::add(const Tie& tie, double inverse_fs, Point sliding, Point gradient, Point offset,
               double rise) {
  const double force = tie.force * (tie.passive ? inverse_fs : 1);
  const bool is_pile = tie.way == Point() && tie.down == 0;
  Point own = force * (is_pile ? -1 * sliding : tie.way);
  double own_down = force * tie.down;
  if (tie.effect != AnchorEffect::both) {
    // The part that presses on the base is this many times (gradient, 1), with 1 downward.
    const double pressing = (dot(own, gradient) + own_down) / (1 + dot(gradient, gradient));
    const bool tightens = tie.effect == AnchorEffect::tightening;
    own = tightens ? pressing * gradient : own - pressing * gradient;
    own_down = tightens ? pressing : own_down - pressing;
  }
  level = level + own;
  down += own_down;
  moment = moment + rise * own + own_down * offset;
}

}  // namespace slipmap
