# dist/index.html: the ImGui application, the engine for its workers, and the fonts, in one file.
add_library(imgui STATIC)
foreach(unit imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_opengl3 misc/cpp/imgui_stdlib)
  target_sources(imgui PRIVATE "${imgui_SOURCE_DIR}/${unit}.cpp")
endforeach()
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}")
# With 16-bit indices, a picture breaks near 10,000 edges.
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_DEBUG_TOOLS
                                        IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_FILE_FUNCTIONS)
target_compile_options(imgui PRIVATE -Os)

add_executable(app)
nearopt_sources(app .)
target_link_libraries(app PRIVATE nearopt::core imgui)
target_compile_options(app PRIVATE -Os)
# Linking at -O1 skips Binaryen, which takes long and gains little for code that only draws.
target_link_options(app PRIVATE -O1 -Wl,--strip-all --bind --no-entry -sMODULARIZE=1 -sEXPORT_NAME=createApp
                    -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sUSE_GLFW=3)

set(dist "${PROJECT_SOURCE_DIR}/dist")
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS *.js *.css "${PROJECT_SOURCE_DIR}/wasm/worker/*.js"
     "${PROJECT_SOURCE_DIR}/wasm/user/*.js")
add_custom_command(
  OUTPUT "${dist}/index.html" "${dist}/NOTICES.txt"
  COMMAND node web/bundle.js "$<TARGET_FILE_DIR:app>" "${NEAROPT_DEPENDENCY_LICENSES}" "${imgui_SOURCE_DIR}"
          "${EMSCRIPTEN_ROOT_PATH}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  DEPENDS app engine engine_dist "${PROJECT_SOURCE_DIR}/index.html" "${PROJECT_SOURCE_DIR}/LICENSE" ${scripts})
add_custom_target(page ALL DEPENDS "${dist}/index.html")
