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

  # The installed headers lie in one folder, but some still name the source tree's subfolders.
  set(shims "${CMAKE_BINARY_DIR}/qgis-shims")
  foreach(header qgsscalebarsettings.h qgsscalebarrenderer.h)
    file(CONFIGURE OUTPUT "${shims}/scalebar/${header}" CONTENT "#include <${header}>\n")
  endforeach()
  target_include_directories(QGIS::QGIS INTERFACE "${shims}")
  # A QGIS that was built with WebKit does not install the header that stands in for it.
  if(NOT EXISTS "${QGIS_INCLUDE_DIR}/qgswebframe.h")
    find_package(Qt5 REQUIRED COMPONENTS WebKitWidgets)
    target_compile_definitions(QGIS::QGIS INTERFACE WITH_QTWEBKIT)
    target_link_libraries(QGIS::QGIS INTERFACE Qt5::WebKitWidgets)
  endif()
endif()
