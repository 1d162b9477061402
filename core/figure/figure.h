// Plots as plain data, drawn as SVG. One drawing serves the command line, the dock and reports.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/ground/affine.h"

namespace slipmap {

struct Series {
  enum class Kind { line, dashed, area, dots };
  Kind kind = Kind::line;
  std::vector<Point> points{};  ///< a NaN breaks a line
  std::string colour = "#222222";
  std::string label{};  ///< in the legend, once for each label; empty for none
  double width = 1.3;
  bool label_is_data = false;  ///< the user's own text, which is never translated
};

struct Panel {
  std::string y_label;
  std::vector<Series> series{};
  double weight = 1;        ///< its share of the height
  bool true_scale = false;  ///< a unit is as long on both axes
  std::string x_label{};    ///< if not empty, the panel has an x axis of its own
};

/// Panels one above the other, or two abreast if each has an x axis of its own.
struct Figure {
  std::string x_label;
  std::vector<Panel> panels{};

  /// The part to draw, as shares of the whole. Its y is that of the first panel of a stack.
  Box view{0, 0, 1, 1};
};

struct Plot {
  std::string name;  ///< its file is plot_NAME.svg
  std::string caption;
  Figure figure;
};

struct Drawing {
  std::string svg;
  Affine to_pixels;  ///< of the first panel
  Box frame;         ///< around all panels, in pixels
  Box first_frame{};
};

using Translate = std::function<std::string(const std::string&)>;

/// The size is in pixels, for text of 11 pixels.
Drawing draw(const Figure& figure, double width, double height, const Translate& translate = {});

/// Colours for series that need only be told apart (Okabe and Ito's, safe for colour blindness).
std::string series_colour(size_t number);

std::string xml_escaped(const std::string& text);

}  // namespace slipmap
