#include "core/columns/methods.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class PropertyTest : public QObject {
  Q_OBJECT

  static Job random_job(const Folder& folder, unsigned seed) {
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) { return uniform(random, low, high); };
    const auto one_in = [&](unsigned n) { return random() % n == 0; };
    const Heights rough = rough_slope(seed, between(0, 1.5), between(0, 5));
    const Point hole{between(-300, 300), between(-300, 300)};
    Job job = soil_job(write_raster(
        folder / "dem.tif", [&](Point p) { return length(p - hole) < 15 ? kNaN : rough(p); },
        Box::around({}, 200), between(4, 25)));
    job.cohesion = one_in(3) ? 0 : between(0, 100);
    job.friction = job.cohesion != 0.0 && one_in(4) ? 0 : between(1, 55);
    (one_in(2) ? job.ru : job.water_depth) = between(0, 1);
    if (one_in(3)) job.kh = between(0, 0.8);
    if (one_in(4)) job.water_level = rough({}) + between(-30, 30);
    if (one_in(4)) job.base_depth = between(0.5, 20);
    job.methods = method_names();
    job.divisions = std::floor(between(2, 24));
    job.edge = one_in(5) ? "drop" : "clip";
    if (one_in(2)) {
      job.ellipsoid = {0,
                       0,
                       rough({}) + between(-40, 40),
                       between(5, 120),
                       between(5, 120),
                       between(5, 90),
                       between(0, 360),
                       between(-90, 90)};
    } else {
      Ring ring;
      for (int k = 0; k < 7; ++k) ring.push_back({between(-90, 90), between(-90, 90)});
      ring.push_back(ring.front());
      job.outlines = write_outlines(folder / "outline.geojson", {{ring}});
      job.surface = one_in(2) ? "outline" : "ellipsoid";
      job.depth = one_in(3) ? "" : std::to_string(static_cast<int>(between(1, 80)));
    }
    return job;
  }

 private slots:
  void any_ground_and_surface_gives_a_sound_number_or_a_reason() {
    const Folder folder;
    int answered = 0;
    for (unsigned seed = 1; seed <= 60; ++seed) {
      const Job job = random_job(folder, seed);
      analyze(
          job, {}, {[&](const auto& slide) {
            const SlideResult& result = slide->result;
            QVERIFY(result.ok() != result.factors.empty());
            CHECK_OMITS(result.status, "nan");
            CHECK_OMITS(result.warnings, " nan");
            if (!result.ok()) return;
            ++answered;
            QVERIFY(result.volume_m3 > 0 &&
                    std::isfinite(result.slip_area_m2 + result.max_depth_m + result.azimuth_deg));
            for (const MethodFactor& factor : result.factors)
              QVERIFY2(factor.fs >= 0 && std::isfinite(factor.fs), factor.method.c_str());
          }});
    }
    QVERIFY(answered > 30);
  }
};

SLIPMAP_SUITE(PropertyTest);

}  // namespace slipmap::test

#include "property_test.moc"
