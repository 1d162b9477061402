cmake_minimum_required(VERSION 3.22)
project(SlipMap VERSION 0.2.0 DESCRIPTION "3D slope stability inside QGIS" LANGUAGES CXX)

option(SLIPMAP_QGIS "Build the QGIS plugin" ON)
option(SLIPMAP_TESTS "Build the tests and benchmarks" ${SLIPMAP_QGIS})
option(SLIPMAP_UNITY "Compile each folder as one unit" ON)
option(SLIPMAP_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(Unity)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -fno-math-errno
                    $<$<BOOL:${SLIPMAP_WERROR}>:-Werror>)

# Where every processor can fuse a multiplication with an addition, the compiler does so wherever it
# likes, and two programs that link the library would differ in the last bits.
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_compile_options(-ffp-contract=off)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)  # GCC 12 finds it in std::string's own code
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND SLIPMAP_UNITY)
  add_compile_options(-Wno-subobject-linkage)  # it takes the included sources for headers
endif()

add_subdirectory(core)
add_subdirectory(cli)
include(PythonPlugin)
if(SLIPMAP_QGIS)
  add_subdirectory(entry)
endif()
if(SLIPMAP_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
include(Packaging)
