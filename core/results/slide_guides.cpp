#include "core/results/slide_guides.h"

#include "core/io/styles.h"
#include "core/results/slide_figures.h"
#include "core/results/slide_mesh.h"

namespace slipmap {

SlideGuides::SlideGuides(const ResultsFolder& folder, const Dem& dem, bool in_3d)
    : folder_(folder), package_(folder.staged("guides.gpkg"), dem.crs()) {
  using Shape = GeoPackageWriter::Shape;
  const GeoPackageWriter::Field id{"id", GeoPackageWriter::Type::text};
  outlines_ = package_.add_layer("outlines", Shape::area, {id});
  sections_ =
      package_.add_layer("sections", Shape::line, {id, {"letter", GeoPackageWriter::Type::text}});
  if (!in_3d) return;
  ground_ = package_.add_layer("ground_3d", Shape::facets, {id});
  surface_ = package_.add_layer("slip_surface_3d", Shape::facets,
                                {id, {"local_fs", GeoPackageWriter::Type::real}});
}

void SlideGuides::add(const Slide& slide) {
  const std::string& id = slide.result.id;
  if (!slide.outline.empty()) package_.add(outlines_, slide.outline, {id});
  if (!slide.result.ok()) return;
  const Affine& to_map = slide.site.terrain.frame.to_map;
  for (const bool across : {false, true}) {
    const Segment line = section_line(slide, across);
    package_.add(sections_, Segment{to_map(line[0]), to_map(line[1])}, {id, across ? "B" : "A"});
  }
  if (ground_ < 0) return;
  std::vector<GeoPackageWriter::Triangle> ground;
  std::array<std::vector<GeoPackageWriter::Triangle>, kSafetyClasses.size()> surface;
  std::array<double, kSafetyClasses.size()> lowest{};
  lowest.fill(kInfinity);
  for (const Facet& facet : slide_mesh(slide, 70)) {
    const size_t kind = &safety_class(facet.local_fs) - kSafetyClasses.data();
    lowest[kind] = std::min(lowest[kind], facet.local_fs);
    for (const size_t first : {1, 2}) {
      GeoPackageWriter::Triangle& triangle =
          (std::isnan(facet.local_fs) ? ground : surface[kind]).emplace_back();
      for (size_t k = 0; k < 3; ++k) {
        const size_t corner = k == 0 ? 0 : first + k - 1;
        triangle[k] = {to_map(facet.plan[corner]), facet.base[corner]};
      }
    }
  }
  package_.add(ground_, ground, {id});
  for (size_t kind = 0; kind < surface.size(); ++kind) {
    if (!surface[kind].empty()) package_.add(surface_, surface[kind], {id, lowest[kind]});
  }
}

void SlideGuides::finish(std::vector<ResultLayer>& layers) {
  package_.close();
  if (ground_ < 0) return;
  folder_.write("ground_3d.qml", facet_style(false));
  folder_.write("slip_surface_3d.qml", facet_style(true));
  layers.push_back(
      {"Slip surface (3D view)", "guides.gpkg", "slip_surface_3d", "slip_surface_3d.qml"});
  layers.push_back({"Ground (3D view)", "guides.gpkg", "ground_3d", "ground_3d.qml"});
}

}  // namespace slipmap
