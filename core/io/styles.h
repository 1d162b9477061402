// QGIS layer styles (.qml) for the results, filled in from the templates in metadata/styles.
#pragma once

#include <array>
#include <string>

#include "core/ground/plan.h"

namespace slipmap {

struct SafetyClass {
  double below;
  const char* colour;
  const char* label;
};

/// Reds below 1 and yellow to blue above, after ColorBrewer's RdYlBu, which people with any common
/// kind of colour blindness can tell apart.
inline constexpr std::array<SafetyClass, 7> kSafetyClasses{{{0.8, "#a50026", "F < 0.8"},
                                                            {1.0, "#e8502f", "0.8 – 1.0"},
                                                            {1.2, "#fee090", "1.0 – 1.2"},
                                                            {1.5, "#d5ecf4", "1.2 – 1.5"},
                                                            {2.0, "#9bcbe2", "1.5 – 2"},
                                                            {3.0, "#5b93c4", "2 – 3"},
                                                            {kInfinity, "#3552a2", "F ≥ 3"}}};

const SafetyClass& safety_class(double fs);

std::string safety_style();

/// A single-hue ramp from light to dark.
std::string ramp_style(double low, double high);

/// For the 3D view: the colours of the local factor, or else one for the ground.
std::string facet_style(bool by_factor);

/// One that needs no filling in, by its file's name without ".qml".
std::string named_style(const std::string& name);

}  // namespace slipmap
