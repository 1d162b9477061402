// What each command is called, and which settings it takes.
#pragma once

#include "core/settings/quake_settings.h"
#include "core/settings/section_settings.h"

namespace slipmap {

struct CommandSheet {
  std::string name;
  std::string title;
  std::string summary;
  std::string help;  ///< a paragraph for QGIS's dialog
  std::string example;
  Settings settings;
};

const std::vector<CommandSheet>& command_sheets();

/// Throws InputError if there is none of that name.
const CommandSheet& command_sheet(const std::string& name);

const Settings& analyze_settings();
const Settings& map_settings();
const Settings& merge_settings();

}  // namespace slipmap
