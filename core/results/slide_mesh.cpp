#include "core/results/slide_mesh.h"

#include "core/io/styles.h"

namespace slipmap {

Mesh mesh_of(const Slide& slide, int divisions) {
  const Terrain& terrain = slide.site.terrain;
  const Point along = heading(slide.result.azimuth_deg);
  Mesh mesh{{slide.mass.centroid(), right_of(along), along}};
  const Affine back = mesh.axes.inverse();
  Box box;
  for (const Segment& piece : slide.mass.rim) box.include(back(piece[0]));
  box = box.grown(0.14 * box.span());
  const double cell = box.span() / divisions;
  const Grid& grid = mesh.grid = Grid::covering(box, {}, cell, cell);
  const Raster* local = slide.patch.first_local();
  for (size_t k = 0; k < grid.size(); ++k) {
    const Point p = mesh.axes(grid.node(k));
    const double ground = mesh.ground.emplace_back(terrain.at(p));
    mesh.base.push_back(slide.mass.covers(p) ? std::fmin(ground, slide.surface->elevation(p))
                                             : ground);
    const Point middle = mesh.axes(grid.node(k) + Point{cell / 2, cell / 2});
    mesh.local_fs.push_back(local != nullptr && slide.mass.covers(middle) ? local->near(middle)
                                                                          : kNaN);
  }
  return mesh;
}

std::vector<Facet> Mesh::facets() const {
  std::vector<Facet> all;
  for (int j = 0; j + 1 < grid.ny; ++j) {
    for (int i = 0; i + 1 < grid.nx; ++i) {
      const std::array nodes{grid.index(i, j), grid.index(i + 1, j), grid.index(i + 1, j + 1),
                             grid.index(i, j + 1)};
      Facet facet{{}, {}, {}, local_fs[nodes[0]]};
      double sum = 0;
      for (size_t k = 0; k < 4; ++k) {
        facet.plan[k] = axes(grid.node(nodes[k]));
        facet.base[k] = base[nodes[k]];
        sum += facet.ground[k] = ground[nodes[k]];
      }
      if (!std::isnan(sum)) all.push_back(facet);
    }
  }
  return all;
}

std::vector<ViewShape> oblique_view(const Mesh& mesh) {
  const double azimuth = azimuth_of(mesh.axes.y_axis);
  const int wire_step = std::max(mesh.grid.nx, mesh.grid.ny) / 12 + 1;
  const Point toward_eye = heading(azimuth + 38);
  const Point centre = mesh.axes.origin;
  const double rise = radians(27);
  const auto project = [&](Point p, double z) {
    return Point{-dot(p - centre, right_of(toward_eye)),
                 dot(p - centre, toward_eye) * std::sin(rise) - z * std::cos(rise)};
  };
  std::vector<Facet> facets = mesh.facets();
  std::stable_sort(facets.begin(), facets.end(), [&](const Facet& a, const Facet& b) {
    return dot(a.plan[0] - b.plan[0], toward_eye) < 0;
  });

  const Point sun = heading(azimuth - 50);
  const Point along = mesh.axes.y_axis;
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
      if (!in_mass || std::lround(dot(facet.plan[0] - centre, axis) / length(u)) % wire_step != 0)
        return;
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
