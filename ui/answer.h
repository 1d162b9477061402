#pragma once

#include <QImage>
#include <memory>

#include "core/base/note.h"
#include "core/results/slide_figures.h"

namespace slipmap {

/// Those that the dock always shows side by side.
inline constexpr std::array kComparedMethods{"hovland", "bishop", "janbu", "rbsm", "spencer"};

/// What the dock shows of one slide. It is made on a worker thread and never changes.
struct Answer {
  enum class Stage {
    provisional,  ///< the earlier surface in the new ground, while the search runs again
    partial,      ///< the quick methods
    complete,
  };

  Answer(const Slide& slide, Job asked, Stage reached);

  Job job;
  Stage stage;
  SlideResult result;
  Notes run_warnings;

  // The rest is empty unless the result is ok. Points are in the DEM's coordinates.
  Polygon footprint;
  Polygon outline;
  Polygon worse_footprint;
  std::vector<Arrow> arrows;
  QImage local_factors;
  Affine image_to_map;
  Frame frame;
  std::array<SlideSection, 2> sections;  ///< long and cross
  Figure directions;
  std::vector<Plot> shaking_plots;
  Point deepest;

  /// The central section's line, and its slip line. They are empty if it has none.
  std::vector<Point> central_line;
  std::vector<Point> central_slip;

  /// The footprint's centre, and the ends of its axes along and across the ellipsoid's azimuth.
  std::array<Point, 3> handles;
};

using AnswerPointer = std::shared_ptr<const Answer>;

}  // namespace slipmap
