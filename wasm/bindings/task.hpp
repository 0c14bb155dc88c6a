#pragma once

#include <emscripten/val.h>

#include "core/engine/scenario.hpp"

namespace nearopt::bindings {

// What a worker is asked to do. A task is a function from this to its last message; tasks.inc lists them.
struct TaskRequest {
  const Instance& instance;
  Scenario scenario;         // Without the text of its graph.
  emscripten::val argument;  // The task's own.
  emscripten::val progress;  // A function that posts a message to the page.
};

// Browsers compile a function at its first call, which on a small graph takes longer than the solver itself.
void warm_up(const Problem& problem, const std::string& solver);

#define TASK(name) emscripten::val name##_task(const TaskRequest& request);
#include "wasm/bindings/tasks.inc"
#undef TASK

}  // namespace nearopt::bindings
