# Generates the definition of slipmap::embedded() from text files under metadata/.
function(slipmap_embed output)
  set(cases "")
  foreach(name IN LISTS ARGN)
    set(source "${PROJECT_SOURCE_DIR}/metadata/${name}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
    file(READ "${source}" text)
    string(APPEND cases "  if (name == \"${name}\") return R\"embedded(${text})embedded\";\n")
  endforeach()
  file(WRITE "${output}.new"
       "#include \"core/io/embedded.h\"\n"
       "std::string_view slipmap::embedded(std::string_view name) {\n${cases}  return {};\n}\n")
  configure_file("${output}.new" "${output}" COPYONLY)
endfunction()
