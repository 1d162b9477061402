# Defines QGIS::QGIS (the core and gui libraries) and QGIS_VERSION. QGIS ships no CMake package.
find_path(QGIS_INCLUDE_DIR qgsconfig.h PATH_SUFFIXES qgis)
find_library(QGIS_CORE_LIBRARY qgis_core)
find_library(QGIS_GUI_LIBRARY qgis_gui)
if(QGIS_INCLUDE_DIR)
  file(STRINGS "${QGIS_INCLUDE_DIR}/qgsconfig.h" line REGEX "^#define VERSION \"")
  string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" QGIS_VERSION "${line}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(QGIS
  REQUIRED_VARS QGIS_INCLUDE_DIR QGIS_CORE_LIBRARY QGIS_GUI_LIBRARY
  VERSION_VAR QGIS_VERSION
  REASON_FAILURE_MESSAGE "Install libqgis-dev, or build the CLI alone with -DSLIPMAP_QGIS=OFF.")

if(QGIS_FOUND AND NOT TARGET QGIS::QGIS)
  add_library(QGIS::QGIS INTERFACE IMPORTED)
  target_include_directories(QGIS::QGIS INTERFACE "${QGIS_INCLUDE_DIR}")
  target_link_libraries(QGIS::QGIS INTERFACE "${QGIS_CORE_LIBRARY}" "${QGIS_GUI_LIBRARY}")
endif()
