// The calls behind wasm/worker/worker.js.
#include <emscripten/bind.h>

#include <map>
#include <optional>

#include "core/engine/engine.hpp"
#include "wasm/bindings/boundary.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {
namespace {

// Kept from one job to the next.
std::optional<Instance> loaded_instance;

emscripten::val load_graph_call(const emscripten::val& settings) {
  return guarded([&] {
    loaded_instance.reset();  // First, so that two graphs are never in memory together.
    loaded_instance = load_instance(scenario_from(settings_from(settings)));
    return true;
  });
}

emscripten::val perform_task_call(const std::string& task, const emscripten::val& settings,
                                  const emscripten::val& argument, const emscripten::val& progress) {
  static const std::map<std::string, emscripten::val (*)(const TaskRequest&)> tasks{
#define TASK(name) {#name, name##_task},
#include "wasm/bindings/tasks.inc"
#undef TASK
  };
  return guarded([&] {
    return tasks.at(task)({loaded_instance.value(), scenario_from(settings_from(settings)), argument, progress});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(worker_calls) {
  emscripten::function("loadGraph", &load_graph_call);
  emscripten::function("performTask", &perform_task_call);
}

}  // namespace nearopt::bindings
