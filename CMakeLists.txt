# One build. Natively: the core and its tests. Under Emscripten: also the engine and the page.
cmake_minimum_required(VERSION 3.22)
project(nearopt VERSION 0.1.0 LANGUAGES CXX)

option(NEAROPT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(NEAROPT_INSTALL "Let cmake --install copy the core" ${PROJECT_IS_TOP_LEVEL})
option(NEAROPT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(NEAROPT_FUZZ "Build the fuzzer, which needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # Inside another project, Emscripten too builds only the core.
  set(NEAROPT_PAGE ${EMSCRIPTEN})
endif()

# A fused multiply-add would give a seed different results on different processors.
add_compile_options(-ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -fwasm-exceptions)
  add_link_options(-msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=4GB)
  # Memory is never given back, and by default it grows a fifth past what is needed.
  add_link_options(-sMEMORY_GROWTH_GEOMETRIC_STEP=0.03)
  # The setting was renamed in Emscripten 3.1.27, and its default cut to 64 KB.
  if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
    add_link_options(-sTOTAL_STACK=5MB)
  else()
    add_link_options(-sSTACK_SIZE=5MB)
  endif()
endif()
if(NEAROPT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(core/dependencies.cmake)
include(core/sources.cmake)

add_subdirectory(core)
if(NEAROPT_INSTALL)
  include(core/install.cmake)
endif()
if(NEAROPT_PAGE)
  add_subdirectory(wasm)
  add_subdirectory(web)
endif()
if(NEAROPT_TESTS)
  add_subdirectory(tests)
endif()
