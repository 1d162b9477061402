#include "core/job/slide_mesh.h"

#include "core/io/styles.h"

namespace slipmap {

std::vector<Facet> slide_mesh(const Slide& slide, int divisions) {
  const Terrain& terrain = slide.site.terrain;
  const Point along = heading(slide.result.azimuth_deg);
  const Affine axes{slide.mass.centroid(), right_of(along), along};
  const Affine back = axes.inverse();
  Box box;
  for (const Segment& piece : slide.mass.rim) box.include(back(piece[0]));
  box = box.grown(0.14 * box.span());
  const double cell = box.span() / divisions;
  const Grid grid = Grid::covering(box, {}, cell, cell);
  const Raster* local = slide.patch.first_local();
  std::vector<Facet> facets;
  for (int j = 0; j + 1 < grid.ny; ++j) {
    for (int i = 0; i + 1 < grid.nx; ++i) {
      Facet facet{{axes(grid.node(i, j)), axes(grid.node(i + 1, j)), axes(grid.node(i + 1, j + 1)),
                   axes(grid.node(i, j + 1))},
                  {},
                  {},
                  kNaN};
      double sum = 0;
      for (size_t k = 0; k < 4; ++k) {
        const Point p = facet.plan[k];
        facet.ground[k] = terrain.at(p);
        facet.base[k] = slide.mass.covers(p)
                            ? std::fmin(facet.ground[k], slide.surface->elevation(p))
                            : facet.ground[k];
        sum += facet.ground[k];
      }
      const Point middle = 0.5 * (facet.plan[0] + facet.plan[2]);
      if (local != nullptr && slide.mass.covers(middle)) facet.local_fs = local->near(middle);
      if (!std::isnan(sum)) facets.push_back(facet);
    }
  }
  return facets;
}

std::vector<ViewShape> oblique_view(const Slide& slide) {
  constexpr int kDivisions = 140;
  const Point toward_eye = heading(slide.result.azimuth_deg + 38);
  const Point centre = slide.mass.centroid();
  const double rise = radians(27);
  const auto project = [&](Point p, double z) {
    return Point{-dot(p - centre, right_of(toward_eye)),
                 dot(p - centre, toward_eye) * std::sin(rise) - z * std::cos(rise)};
  };
  std::vector<Facet> facets = slide_mesh(slide, kDivisions);
  std::stable_sort(facets.begin(), facets.end(), [&](const Facet& a, const Facet& b) {
    return dot(a.plan[0] - b.plan[0], toward_eye) < 0;
  });

  const Point sun = heading(slide.result.azimuth_deg - 50);
  const Point along = heading(slide.result.azimuth_deg);
  std::vector<ViewShape> shapes;
  for (const Facet& facet : facets) {
    const Point u = facet.plan[1] - facet.plan[0];
    const Point v = facet.plan[3] - facet.plan[0];
    const auto& z = facet.base;
    const Point gradient =
        0.5 / dot(u, u) * ((z[1] + z[2] - z[0] - z[3]) * u + (z[2] + z[3] - z[0] - z[1]) * v);
    const double lit = (0.75 - 0.66 * dot(gradient, sun)) / std::sqrt(1 + dot(gradient, gradient));
    const bool in_mass = !std::isnan(facet.local_fs);
    ViewShape shape{{},
                    in_mass ? safety_class(facet.local_fs).colour : "#e6dfcf",
                    in_mass ? 0.68 + 0.32 * lit : 0.3 + 0.7 * lit};
    shape.light = std::clamp(shape.light, 0.2, 1.0);
    for (size_t k = 0; k < 4; ++k) shape.points.push_back(project(facet.plan[k], z[k]));
    shapes.push_back(std::move(shape));
    const auto wire = [&](Point axis, size_t to) {
      if (!in_mass || std::lround(dot(facet.plan[0] - centre, axis) / length(u)) % 12 != 0) return;
      shapes.push_back(
          {{project(facet.plan[0], facet.ground[0]), project(facet.plan[to], facet.ground[to])},
           "#303030",
           1,
           false});
    };
    wire(along, 1);
    wire(right_of(along), 3);
  }
  return shapes;
}

}  // namespace slipmap
