#include "core/search/cell_field.h"

#include <bit>

#include "core/search/tuning.h"

namespace slipmap {

CellField::CellField(const Terrain& terrain, const Grid& cells)
    : grid_(cells),
      across_((grid_.nx + kPatch - 1) / kPatch),
      up_((grid_.ny + kPatch - 1) / kPatch),
      patches_(static_cast<size_t>(across_) * up_),
      highest_(patches_.size(), std::numeric_limits<float>::infinity()),
      owners_(patches_.size() * kCells) {
  for (loops::Patch& patch : patches_) patch.fs.fill(-1);
  for (size_t k = 0; k < grid_.size(); ++k) {
    const auto [number, p] = cell_at(grid_.node(k));
    const auto ground = static_cast<float>(terrain.at(p));
    if (std::isnan(ground)) continue;
    patches_[number / kCells].ground[number % kCells] = ground;
    patches_[number / kCells].fs[number % kCells] = std::numeric_limits<float>::infinity();
  }
}

CellField::CellField(const Terrain& terrain, const Grid& part, const CellField& whole,
                     double factor)
    : CellField(terrain, part) {
  for (size_t k = 0; k < grid_.size(); ++k) {
    const auto [number, p] = cell_at(grid_.node(k));
    patches_[number / kCells].fs[number % kCells] =
        static_cast<float>(factor * whole.fs(whole.cell_at(p)));
  }
}

CellField::Cell CellField::cell_at(Point p) const {
  const auto [u, v] = grid_.locate(p);
  const auto i = static_cast<unsigned>(std::clamp(u + 0.5, 0.0, grid_.nx - 1.0));
  const auto j = static_cast<unsigned>(std::clamp(v + 0.5, 0.0, grid_.ny - 1.0));
  return {(j / kPatch * across_ + i / kPatch) * kCells + j % kPatch * size_t{kPatch} + i % kPatch,
          grid_.node(static_cast<int>(i), static_cast<int>(j))};
}

CellField::Under CellField::under(const Prober& prober) const {
  const Box box = prober.bounds();
  const Point low = grid_.locate({box.west, box.south});
  const Point high = grid_.locate({box.east, box.north});
  const auto patch = [](double at, int count) {
    return static_cast<int>(std::clamp(at / kPatch, 0.0, count - 1.0));
  };
  const int i = patch(low.x, across_);
  const int j = patch(low.y, up_);
  const size_t first = static_cast<size_t>(j) * across_ + i;
  return {
      i,
      j,
      {&patches_[first], &highest_[first], across_, patch(high.x, across_) - i + 1,
       patch(high.y, up_) - j + 1},
      loops::bowl_of(prober.surface(), grid_.node(i * kPatch, j * kPatch), {grid_.dx, grid_.dy})};
}

bool CellField::could_lower(const Prober& prober, double fs) const {
  const Under place = under(prober);
  return loops::find_higher(place.window, place.bowl, static_cast<float>(fs * tuning::kLeastGain),
                            nullptr);
}

Gain CellField::offer(const Prober& prober, const Footprint& carried, const Sketch& sketch) {
  const double fs = sketch.probe.fs;
  std::shared_ptr<Sketch> owner;
  const Under place = under(prober);
  const int width = place.window.width;
  marks_.assign(static_cast<size_t>(width) * place.window.height, 0);
  loops::find_higher(place.window, place.bowl, static_cast<float>(fs * tuning::kLeastGain),
                     marks_.data());
  Gain gain;
  for (int n = 0; n < static_cast<int>(marks_.size()); ++n) {
    if (marks_[n] == 0) continue;
    const int i = place.i + n % width;
    const int j = place.j + n / width;
    const size_t k = static_cast<size_t>(j) * across_ + i;
    auto& values = patches_[k].fs;
    for (unsigned bits = marks_[n]; bits != 0; bits &= bits - 1) {
      const int cell = std::countr_zero(bits);
      const Point p = grid_.node(i * kPatch + cell % kPatch, j * kPatch + cell / kPatch);
      if (!carried.holds(prober.nodes().locate(p))) continue;
      if (!owner) owner = std::make_shared<Sketch>(sketch);
      if (1 - fs / values[cell] > gain.share) gain = {p, 1 - fs / values[cell]};
      values[cell] = static_cast<float>(fs);
      owners_[k * kCells + cell] = owner;
    }
    highest_[k] = *std::max_element(values.begin(), values.end());
  }
  return gain;
}

}  // namespace slipmap
