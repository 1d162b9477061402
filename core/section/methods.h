// The 2D methods by name.
#pragma once

#include "core/section/side_forces.h"

namespace slipmap {

std::vector<std::string> section_method_names();

struct SectionOptions {
  int slices = 100;
  int intervals = 16;                      ///< of Simpson's rule
  std::optional<double> side_angle_deg{};  ///< for "swedish"; else the slope from crown to toe
  std::optional<double> length_m{};        ///< of a cylinder, whose ends then resist
};

/// The slices that the method works on. Throws NoResult.
SlicedMass slices_for(const std::string& method, const Section& section, const Slip& slip,
                      const Stretch& mass, const SectionOptions& options,
                      GroundNotes* notes = nullptr);

/// Throws NoResult.
SectionStability run_section_method(const std::string& method, const Section& section,
                                    const SlicedMass& mass, const SectionOptions& options = {});

}  // namespace slipmap
