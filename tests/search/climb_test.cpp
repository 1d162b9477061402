#include "core/search/climb.h"
#include "tests/support/suite.h"
#include "tests/support/trials.h"

namespace slipmap::test {

class ClimbTest : public QObject {
  Q_OBJECT

  /// The root mean square of the rise under the parent's mass, for each step of the parameters.
  static double rise_per_step(const Sketch& parent, Sketch child, Prober& prober) {
    if (prober.place(child) != Estimate::Status::ok) return kInfinity;
    double steps = 0;
    for (size_t k = 0; k < child.p.size(); ++k)
      steps += square((child.p[k] - parent.p[k]) / prober.space().step[k]);
    double rise = 0;
    for (const double azimuth : {10, 82, 154, 226, 298}) {
      const Point p = parent.probe.plan(0.4 * heading(azimuth));
      rise += square(child.surface.elevation(p) - parent.surface.elevation(p));
    }
    return std::sqrt(rise / steps);
  }

 private slots:
  void a_bend_goes_far_for_little_change_of_the_surface() {
    const Terrain terrain = terrain_of(rough_slope(4), Box::around({}, 600), 3);
    const Ground ground = uniform_ground(19, 15, 28);
    const SearchSite site{terrain, ground, "hovland", {}};
    const Lattices lattices(site, Box::around({}, 0));
    const SearchLimits limits{{2e3, 1e6}};
    Prober prober(site, limits, lattices);
    Stream random(1);
    int gentler = 0;
    for (int count = 0; count < 200;) {
      Sketch parent = drawn(prober.space(), {}, {1e4, 1e5}, 1, random);
      if (prober.place(parent) != Estimate::Status::ok) continue;
      parent.probe = prober.weigh(Detail::fine);
      if (!parent.probe.ok()) continue;
      ++count;
      const double by_bend = rise_per_step(parent, bent(parent, {}, prober, 0.3, random), prober);
      const Sketch nudge = nudged(parent, prober.space(), 0.3, random);
      gentler += by_bend < rise_per_step(parent, nudge, prober) ? 1 : 0;
    }
    qInfo("%d of 200", gentler);
    QVERIFY(gentler >= 130);
  }

  void a_step_is_taken_again_until_it_loses() {
    const Sketch from;
    Sketch next;
    next.p[kLogVolume] = 0.5;
    std::vector<double> tried;
    press_on(from, next, [&](const Sketch& sketch) {
      tried.push_back(sketch.p[kLogVolume]);
      return tried.back() < 1.2;
    });
    QCOMPARE(tried, (std::vector{0.5, 1.0, 1.5}));
  }

  void a_footprint_gives_back_its_ellipse() {
    const Grid grid{{100, 200}, 2, 2, 99, 99};
    for (const double azimuth : {0, 30, 90, 125}) {
      const Point along = heading(azimuth);
      const Point centre = grid.node(35, 37);
      Footprint body{};
      body.i0 = body.j0 = 5;
      body.first = Footprint::kSize;
      for (int j = 0; j < Footprint::kSize; ++j) {
        for (int i = 0; i < Footprint::kSize; ++i) {
          const Point p = grid.node(i + 5, j + 5) - centre;
          if (length({dot(p, along) / 50, dot(p, right_of(along)) / 24}) > 1) continue;
          body.rows[j] |= uint64_t{1} << i;
          body.first = std::min(body.first, j);
          body.last = j;
        }
      }
      const Affine found = body.ellipse(grid);
      const auto reach = [&](Point way) {
        return length({dot(found.x_axis, way), dot(found.y_axis, way)});
      };
      CHECK_NEAR(length(found.origin - centre), 0, 0.1);
      CHECK_CLOSE(reach(along), 50, 0.02);
      CHECK_CLOSE(reach(right_of(along)), 24, 0.02);
    }
  }
};

SLIPMAP_SUITE(ClimbTest);

}  // namespace slipmap::test

#include "climb_test.moc"
