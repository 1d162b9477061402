// The polygon operations that GEOS carries out.
#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <memory>
#include <string>

#include "core/base/error.h"
#include "core/ground/polygon.h"

namespace slipmap {
namespace {

/// One GEOS context. Contexts are cheap, and one per call keeps threads apart.
class Geos {
 public:
  struct Destroy {
    GEOSContextHandle_t context;
    void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context, geometry); }
  };
  using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

  Geos() : context_(GEOS_init_r()) {
    GEOSContext_setErrorMessageHandler_r(
        context_, [](const char* text, void* error) { *static_cast<std::string*>(error) = text; },
        &error_);
  }
  ~Geos() { GEOS_finish_r(context_); }
  Geos(const Geos&) = delete;
  Geos& operator=(const Geos&) = delete;

  [[nodiscard]] GEOSContextHandle_t context() const { return context_; }

  Geometry own(GEOSGeometry* geometry) const {
    if (geometry == nullptr)
      throw NoResult("bad-outline", "the outline's geometry cannot be used: {}", error_);
    return {geometry, Destroy{context_}};
  }

  [[nodiscard]] Geometry from(const Polygon& polygon) const {
    std::vector<Geometry> parts;
    for (const auto& part : polygon.parts) {
      std::vector<Geometry> rings;
      rings.reserve(part.size());
      for (const Ring& ring : part) {
        rings.push_back(own(GEOSGeom_createLinearRing_r(context_, sequence(ring))));
      }
      std::vector<GEOSGeometry*> raw = release(rings);
      parts.push_back(own(GEOSGeom_createPolygon_r(context_, raw[0], raw.data() + 1,
                                                   static_cast<unsigned>(raw.size() - 1))));
    }
    return collect(GEOS_MULTIPOLYGON, parts);
  }

  [[nodiscard]] Geometry from(const std::vector<Segment>& segments) const {
    std::vector<Geometry> lines;
    lines.reserve(segments.size());
    for (const Segment& segment : segments) {
      lines.push_back(own(GEOSGeom_createLineString_r(context_, sequence(segment))));
    }
    return collect(GEOS_MULTILINESTRING, lines);
  }

  /// The areas in a polygon or a flat collection.
  [[nodiscard]] Polygon areas(const Geometry& geometry) const {
    Polygon polygon;
    for (int k = 0; k < GEOSGetNumGeometries_r(context_, geometry.get()); ++k) {
      const GEOSGeometry* part = GEOSGetGeometryN_r(context_, geometry.get(), k);
      if (GEOSGeomTypeId_r(context_, part) != GEOS_POLYGON || GEOSisEmpty_r(context_, part) != 0) {
        continue;
      }
      auto& rings = polygon.parts.emplace_back();
      rings.push_back(points(GEOSGetExteriorRing_r(context_, part)));
      for (int hole = 0; hole < GEOSGetNumInteriorRings_r(context_, part); ++hole) {
        rings.push_back(points(GEOSGetInteriorRingN_r(context_, part, hole)));
      }
    }
    return polygon;
  }

 private:
  static std::vector<GEOSGeometry*> release(std::vector<Geometry>& owned) {
    std::vector<GEOSGeometry*> raw;
    raw.reserve(owned.size());
    for (Geometry& geometry : owned) raw.push_back(geometry.release());
    return raw;
  }

  Geometry collect(int type, std::vector<Geometry>& members) const {
    std::vector<GEOSGeometry*> raw = release(members);
    return own(
        GEOSGeom_createCollection_r(context_, type, raw.data(), static_cast<unsigned>(raw.size())));
  }

  template <class Points>
  [[nodiscard]] GEOSCoordSequence* sequence(const Points& line) const {
    GEOSCoordSequence* result =
        GEOSCoordSeq_create_r(context_, static_cast<unsigned>(line.size()), 2);
    unsigned k = 0;
    for (const Point p : line) GEOSCoordSeq_setXY_r(context_, result, k++, p.x, p.y);
    return result;
  }

  Ring points(const GEOSGeometry* line) const {
    const GEOSCoordSequence* source = GEOSGeom_getCoordSeq_r(context_, line);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(context_, source, &size);
    Ring ring(size);
    for (unsigned k = 0; k < size; ++k) {
      GEOSCoordSeq_getXY_r(context_, source, k, &ring[k].x, &ring[k].y);
    }
    return ring;
  }

  GEOSContextHandle_t context_;
  std::string error_;
};

}  // namespace

bool is_valid(const Polygon& polygon) {
  const Geos geos;
  return GEOSisValid_r(geos.context(), geos.from(polygon).get()) == 1;
}

Polygon repaired(const Polygon& polygon) {
  const Geos geos;
  const Geos::Geometry broken = geos.from(polygon);
  // The "structure" method keeps a loop that overlaps the body as area; "linework" makes it a hole.
  GEOSMakeValidParams* how = GEOSMakeValidParams_create_r(geos.context());
  GEOSMakeValidParams_setMethod_r(geos.context(), how, GEOS_MAKE_VALID_STRUCTURE);
  GEOSMakeValidParams_setKeepCollapsed_r(geos.context(), how, 0);
  GEOSGeometry* mended = GEOSMakeValidWithParams_r(geos.context(), broken.get(), how);
  GEOSMakeValidParams_destroy_r(geos.context(), how);
  return geos.areas(geos.own(mended));
}

Polygon enclosed_by(const std::vector<Segment>& segments) {
  const Geos geos;
  return geos.areas(geos.own(GEOSBuildArea_r(geos.context(), geos.from(segments).get())));
}

double overlap(const Polygon& a, const Polygon& b) {
  const Geos geos;
  const Geos::Geometry both =
      geos.own(GEOSIntersection_r(geos.context(), geos.from(a).get(), geos.from(b).get()));
  double common = 0;
  GEOSArea_r(geos.context(), both.get(), &common);
  const double either = moments(a).area + moments(b).area - common;
  return either > 0 ? common / either : 0;
}

}  // namespace slipmap
