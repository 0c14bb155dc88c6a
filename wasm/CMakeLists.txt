# dist/engine.cjs and dist/engine.wasm: the core behind Embind, for the page, its workers and Node alike.
# web/ adds the application to it, since a second module would put the core into the page twice.
add_executable(engine)
nearopt_unit(engine bindings SMALL bindings)
target_link_libraries(engine PRIVATE nearopt::core)
# The "web" loader touches no files when it is handed the WebAssembly, so it runs anywhere.
# Linking at -O1 skips Binaryen, which takes a minute.
target_link_options(engine PRIVATE -O1 -Wl,--strip-all,--compress-relocations --no-entry --bind -sMODULARIZE=1
                    -sEXPORT_NAME=createEngine -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0)

set(dist "${PROJECT_SOURCE_DIR}/dist")
add_custom_command(
  OUTPUT "${dist}/engine.cjs" "${dist}/engine.wasm"
  COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE:engine>" "${dist}/engine.cjs"
  COMMAND "${CMAKE_COMMAND}" -E copy "$<TARGET_FILE_DIR:engine>/engine.wasm" "${dist}/engine.wasm"
  DEPENDS engine)
add_custom_target(engine_dist ALL DEPENDS "${dist}/engine.cjs" "${dist}/engine.wasm")
