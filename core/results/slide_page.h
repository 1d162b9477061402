#pragma once

#include "core/figure/figure.h"
#include "core/results/slide_mesh.h"

namespace slipmap {

/// All that a report draws on one slide's pages, but for its map's layers.
struct SlidePage {
  Box extent;                        ///< of the slide and its sections, in the DEM's coordinates
  double relief = 0;                 ///< in metres
  std::array<Figure, 2> sections{};  ///< long and cross
  Mesh mesh{};
  std::vector<Plot> shaking_plots{};

  /// Beyond this many, slides are only in the report's ranked table.
  static constexpr size_t kMost = 1000;

  static SlidePage of(const Slide& slide, int divisions = kViewDivisions);

  /// As a few kilobytes, with no more digits than a picture shows, and back.
  [[nodiscard]] std::string packed() const;
  static SlidePage unpacked(const std::string& bytes);
};

}  // namespace slipmap
