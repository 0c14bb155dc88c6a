add_library(nearopt_core STATIC)
add_library(nearopt::core ALIAS nearopt_core)
nearopt_sources(nearopt_core .)
target_compile_features(nearopt_core PUBLIC cxx_std_20)
target_include_directories(nearopt_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")

# The only flags that reach a user's program are those without which it could not link to the core.
if(EMSCRIPTEN)
  target_compile_options(nearopt_core INTERFACE -fwasm-exceptions)
  target_link_options(nearopt_core INTERFACE -fwasm-exceptions)
endif()
if(NEAROPT_SANITIZE)
  target_link_options(nearopt_core INTERFACE -fsanitize=address,undefined)
endif()
