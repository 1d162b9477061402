// USGS SLAMMER's rigid-block displacements, as published with pySLAMMER, and the integrated log
// spirals.
#pragma once

#include <array>

namespace slipmap::test {

inline constexpr std::array<const char*, 4> kSlammerRecords{
    "Coyote_Lake_1979_G02-050.csv", "Imperial_Valley_1979_BCR-230.csv",
    "Loma_Prieta_1989_HSP-000.csv", "Kobe_1995_TAK-090.csv"};

struct SlammerCase {
  double peak;
  double ky;
  std::array<std::array<double, 2>, 4> centimetres;  ///< normal and inverse, for each record
};

struct SpiralCase {
  double angle;
  double friction;
  double stability_number;
  double ky;  ///< where γH/c is 10; 0 if it fails
};

// clang-format off
inline constexpr std::array<SlammerCase, 5> kSlammerCases{{
    {0.2, 0.15, {{{0.00073, 0.05719}, {0.15897, 0.00048}, {0.48547, 0.80747}, {0.26598, 0.24629}}}},
    {0.5, 0.05, {{{21.78157, 18.79616}, {47.92781, 45.79649}, {151.55133, 154.59457}, {252.34841, 205.49957}}}},
    {0.4, 0.1, {{{4.27684, 3.70094}, {11.6624, 8.86412}, {30.63146, 56.30232}, {72.41932, 62.85891}}}},
    {0.4, 0.2, {{{0.58085, 0.61309}, {2.12947, 1.00951}, {5.60377, 11.83263}, {12.85979, 6.66176}}}},
    {0.4, 0.3, {{{0.00145, 0.11438}, {0.31795, 0.00097}, {0.97093, 1.61495}, {0.53196, 0.49258}}}},
}};

inline constexpr std::array<SpiralCase, 4> kSpiralCases{{
    {90, 0, 3.83, 0}, {90, 20, 5.50, 0}, {60, 20, 10.39, 0.0187}, {45, 20, 16.16, 0.1688},
}};
// clang-format on

}  // namespace slipmap::test
