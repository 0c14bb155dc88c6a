add_executable(core_tests)
nearopt_unit(core_tests tests core)
target_link_libraries(core_tests PRIVATE nearopt::core)
if(EMSCRIPTEN)
  # The tests' own code need not be fast, and optimising it would double the time of a build.
  target_compile_options(core_tests PRIVATE -O1)
  target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_NO_POSIX_SIGNALS DOCTEST_CONFIG_NO_MULTITHREADING)
  target_link_options(core_tests PRIVATE -O1 -sSINGLE_FILE=1 -sENVIRONMENT=node -sEXIT_RUNTIME=1)
endif()
