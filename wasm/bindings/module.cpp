// The calls behind the JavaScript module and the command.
#include <emscripten/bind.h>

#include "core/engine/engine.hpp"
#include "wasm/bindings/boundary.hpp"

namespace nearopt::bindings {
namespace {

using emscripten::val;

val solve_call(const val& settings) {
  return guarded([&] { return compare(scenario_from(settings_from(settings))).runs.at(0).score.value; });
}

}  // namespace

EMSCRIPTEN_BINDINGS(module_calls) { emscripten::function("solve", &solve_call); }

}  // namespace nearopt::bindings
