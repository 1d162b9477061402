# Copies the libraries that QGIS does not bring into the plugin's lib folder, with their licences,
# and lists the files.
function(slipmap_bundle_libraries package result)
  set(files "")
  foreach(name fmt hwy nlopt tbb tomlplusplus)
    find_library(SLIPMAP_BUNDLED_${name} ${name} REQUIRED)
    file(REAL_PATH "${SLIPMAP_BUNDLED_${name}}" library)
    if(NOT library MATCHES "(lib${name}\\.so\\.[0-9]+)")
      continue()  # a static one
    endif()
    configure_file("${library}" "${package}/lib/${CMAKE_MATCH_1}" COPYONLY)
    list(APPEND files "${package}/lib/${CMAKE_MATCH_1}")
    if(EXISTS "/usr/share/doc/lib${name}-dev/copyright")
      configure_file("/usr/share/doc/lib${name}-dev/copyright" "${package}/lib/${name}-licence.txt" COPYONLY)
      list(APPEND files "${package}/lib/${name}-licence.txt")
    endif()
  endforeach()
  set(${result} ${files} PARENT_SCOPE)
endfunction()
