# Third-party code is pinned, and never stored here. It comes from the system's packages, from a source tree that
# ./dev has unpacked (FETCHCONTENT_SOURCE_DIR_<NAME>), or else from the upstream release.
include(FetchContent)

# Sets <name>_SOURCE_DIR. The library's own CMake project is not run.
macro(nearopt_fetch name repository tag)
  FetchContent_Declare(${name} GIT_REPOSITORY "https://github.com/${repository}.git" GIT_TAG ${tag} GIT_SHALLOW ON
                       SOURCE_SUBDIR not-built)
  FetchContent_MakeAvailable(${name})
endmacro()

# Links one header folder into the build tree: the system's whole include path would break a WebAssembly build.
set(NEAROPT_DEPENDENCY_HEADERS "${PROJECT_BINARY_DIR}/include")
function(nearopt_header_library folder repository tag upstream_path)
  set(source "/usr/include/${folder}")
  if(NOT IS_DIRECTORY "${source}")
    nearopt_fetch(${folder} ${repository} ${tag})
    set(source "${${folder}_SOURCE_DIR}/${upstream_path}")
  endif()
  file(MAKE_DIRECTORY "${NEAROPT_DEPENDENCY_HEADERS}")
  file(CREATE_LINK "${source}" "${NEAROPT_DEPENDENCY_HEADERS}/${folder}" SYMBOLIC)
endfunction()

nearopt_header_library(fast_float fastfloat/fast_float v3.9.0 include/fast_float)
nearopt_header_library(nlohmann nlohmann/json v3.11.2 include/nlohmann)
if(NEAROPT_TESTS)
  nearopt_header_library(doctest doctest/doctest v2.4.9 doctest)
endif()
if(EMSCRIPTEN)
  nearopt_fetch(imgui ocornut/imgui v1.90.1)
endif()
