find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(slipmap ${sources})
slipmap_unity(slipmap)
target_link_libraries(slipmap PRIVATE slipmap_core CLI11::CLI11)
set_target_properties(slipmap PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}" BUILD_RPATH "$ORIGIN/../lib")
install(TARGETS slipmap)
