#include "core/section/row.h"

namespace slipmap {
namespace {

/// The same mass in that many slices of equal width.
SlicedMass evened(const SlicedMass& mass, int count) {
  SlicedMass even = mass;
  even.slices.assign(count, {});
  const double width = std::abs(mass.toe.x - mass.crown.x) / count;
  std::vector<double> drops(count);
  std::vector<double> shares(count);
  for (const Slice& slice : mass.slices) {
    const double start = mass.way * (slice.x - mass.crown.x) - slice.width / 2;
    const Profile& from = slice.profile;
    for (int k = std::max(0, static_cast<int>(start / width));
         k < count && k * width < start + slice.width; ++k) {
      const double share =
          (std::min((k + 1) * width, start + slice.width) - std::max(k * width, start)) / width;
      Slice& sum = even.slices[k];
      Profile& to = sum.profile;
      for (const auto part :
           {&Profile::weight, &Profile::pore_pressure, &Profile::body_pore_pressure})
        to.*part += share * from.*part;
      to.shaken_weight += share * from.seismic_force();
      to.seismic_z +=
          share * from.seismic_force() * (from.seismic_z - (slice.top + slice.base) / 2);
      to.body_strength.cohesion += share * from.body_strength.cohesion;
      to.body_strength.tan_friction += share * from.body_strength.tan_friction;
      to.strength.cohesion += share * width / slice.cosine * from.strength.cohesion;
      to.strength.tan_friction += share * from.weight * from.strength.tan_friction;
      sum.top += share * slice.top;
      sum.base += share * slice.base;
      if (share > shares[k]) to.model = from.model;
      shares[k] = std::max(shares[k], share);
      drops[k] += share * width * slice.sine / slice.cosine;
    }
  }
  for (int k = 0; k < count; ++k) {
    Slice& slice = even.slices[k];
    slice.x = mass.crown.x + mass.way * (k + 0.5) * width;
    slice.width = width;
    slice.length = std::hypot(width, drops[k]);
    slice.sine = drops[k] / slice.length;
    slice.cosine = width / slice.length;
    slice.profile.kh = 1;
    slice.profile.seismic_z =
        (slice.top + slice.base) / 2 +
        slice.profile.seismic_z / std::max(slice.profile.shaken_weight, 1e-300);
    slice.profile.strength.cohesion /= slice.length;
    slice.profile.strength.tan_friction /= std::max(slice.profile.weight, 1e-300);
  }
  return even;
}

}  // namespace

Mass row_of_columns(const SlicedMass& mass) {
  Mass row;
  for (const Slice& slice : mass.slices) {
    Column column{{mass.way * slice.x, 0},
                  slice.width,
                  slice.top,
                  slice.base,
                  {-slice.sine / slice.cosine, 0},
                  1 / slice.cosine,
                  slice.top,
                  slice.base,
                  slice.profile};
    if (row.columns.empty()) {
      // The crack's water is one more horizontal force.
      column.profile.shaken_weight = slice.profile.seismic_force() + mass.thrust / slice.width;
      if (mass.thrust > 0)
        column.profile.seismic_z =
            std::lerp(slice.profile.seismic_z, mass.thrust_z,
                      mass.thrust / slice.width / column.profile.shaken_weight);
      column.profile.kh = 1;
    } else {
      const Column& last = row.columns.back();
      const int number = static_cast<int>(row.columns.size());
      const double height =
          ((last.top - last.base) * slice.width + (slice.top - slice.base) * last.plan_area) /
          (slice.width + last.plan_area);
      const double z = std::lerp(last.top + last.base, slice.top + slice.base,
                                 last.plan_area / (slice.width + last.plan_area)) /
                       2;
      row.sides.push_back({number - 1,
                           number,
                           0,
                           std::max(0.0, height),
                           1,
                           {column.centre.x - slice.width / 2, 0},
                           z});
    }
    row.columns.push_back(column);
  }
  for (Tie tie : mass.ties) {
    row.tie_columns.push_back(tie.force > 0 ? mass.slice_at(tie.at.x) : 0);
    tie.at.x *= mass.way;
    tie.way.x *= mass.way;
    row.ties.push_back(tie);
  }
  return row;
}

Mass rbsm_row(const SlicedMass& mass) { return row_of_columns(evened(mass, 40)); }

}  // namespace slipmap
