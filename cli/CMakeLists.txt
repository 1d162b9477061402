find_package(CLI11 REQUIRED)

add_executable(slipmap arguments.cpp main.cpp progress_bar.cpp slurm.cpp)
target_link_libraries(slipmap PRIVATE slipmap_core CLI11::CLI11)
set_target_properties(slipmap PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
install(TARGETS slipmap)
