#include "core/ground/frame.h"

#include <fmt/format.h>

namespace slipmap {

std::string Frame::place(Point metres) const {
  const Point p = to_map(metres);
  const int decimals = length(to_metres.y_axis) > 1000 ? 6 : 1;
  return fmt::format("({:.{}f}, {:.{}f})", p.x, decimals, p.y, decimals);
}

}  // namespace slipmap
