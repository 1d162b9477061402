// The ground at one level of detail, laid out for the vector kernel.
#pragma once

#include <vector>

#include "core/ground/ground.h"
#include "core/ground/terrain.h"

namespace slipmap {

/// Planes of floats, one value a node. Values depend only on the node's place, never on the window.
///
/// Weight and pore pressure are piecewise linear in depth, and strength is piecewise constant. So
/// any strata, zones and water come down to a few bands a node, each with the depth at which it
/// starts, the changes of slope there, and its strength. The kernel knows nothing else of them.
class Lattice {
 public:
  /// The height of unknown ground: any mass that reaches it gets an absurd volume.
  static constexpr float kUnknown = 1e18F;

  enum Plane : size_t {
    kGround,
    kRiseX,
    kRiseY,
    kPlainPlanes,
    kKh = kPlainPlanes,
    kSurcharge,
    kSurfacePressure,
    kFloorDepth,
    kFloorGradientX,
    kFloorGradientY,
    kFloorCohesion,
    kFloorFriction,
    kFirstBand
  };
  enum BandPlane : size_t {
    kStart,
    kWeightRate,
    kShakenRate,
    kPressureRate,
    kCohesion,
    kFriction,
    kBandPlanes
  };

  /// Of the topmost stratum that has bedding. Its normal is divided by the least cosine.
  enum BedPlane : size_t {
    kBedFrom,
    kBedTo,
    kBedCohesion,
    kBedFriction,
    kBedX,
    kBedY,
    kBedZ,
    kBedPlanes
  };

  /// The ground must outlive it.
  Lattice(const Terrain& terrain, const Ground& ground, const Grid& nodes);

  /// That of the same ground but for its bed. It shares the planes that the bed leaves alone.
  Lattice(Lattice round, const Ground& ground);

  [[nodiscard]] const float* bed(BedPlane which) const { return beds_[which]->data(); }
  [[nodiscard]] bool has_bedding() const { return !beds_.empty(); }

  [[nodiscard]] const float* plane(size_t which) const { return planes_[which]->data(); }
  [[nodiscard]] const float* band(size_t number, BandPlane which) const {
    return plane(kFirstBand + number * kBandPlanes + which);
  }

  /// Bilinear; huge near unknown ground and beyond the nodes.
  [[nodiscard]] double ground_at(Point p) const { return ground_among(grid.locate(p)); }

  /// The same, for a place in node numbers.
  [[nodiscard]] double ground_among(Point node) const {
    const auto [u, v] = node;
    if (!(u >= 0 && v >= 0 && u < grid.nx - 1 && v < grid.ny - 1)) return kUnknown;
    const int i = static_cast<int>(u);
    const int j = static_cast<int>(v);
    const float* low = plane(kGround) + grid.index(i, j);
    const float* high = low + grid.nx;
    if (low[0] + low[1] + high[0] + high[1] >= kUnknown) return kUnknown;
    const double south = low[0] + (u - i) * (low[1] - low[0]);
    return south + (v - j) * (high[0] + (u - i) * (high[1] - high[0]) - south);
  }

  /// The floor's elevation, from the nearest node and its slope. NaN where there is none.
  [[nodiscard]] double floor_at(Point p) const;

  Grid grid;
  Box dem;           ///< the DEM's extent
  size_t bands = 0;  ///< 0 if the ground is plain: one soil, with at most ru and one kh
  Profile plain;     ///< then, that of a column 1 m high
  bool shaken = false;
  bool has_floor = false;  ///< or a bed, which the kernel takes for one
  bool has_bed = false;
  bool has_surcharge = false;
  bool has_reservoir = false;
  const Ground* reinforced = nullptr;  ///< the ground, if it has members

 private:
  using Values = std::shared_ptr<std::vector<float>>;

  [[nodiscard]] Values filled(float fill) const;
  std::vector<float>& own(size_t which) { return *planes_[which]; }
  void add_plane(float fill) { planes_.push_back(filled(fill)); }
  void sample_ground(const Terrain& terrain);
  void sample_bands(const Ground& ground);
  void sample_node(const Ground& ground, size_t k, std::vector<double>& breaks);
  void sample_floor(const Ground& ground);
  void sample_bedding(const Ground& ground);

  std::vector<Values> planes_;
  std::vector<Values> beds_;
};

}  // namespace slipmap
