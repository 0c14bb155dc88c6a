#include "core/engine/engine.hpp"
#include "wasm/bindings/messages.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {

// The argument is an index into the scenario's solvers, or null for the reference.
emscripten::val solve_task(const TaskRequest& request) {
  const Instance& instance = request.instance;
  const Scenario& scenario = request.scenario;
  const auto encode = [&](const RunResult& result) {
    return RunMessage{result, figure::picture_solution(instance, result.solution.value_or(Solution{}))}.encode();
  };
  const auto report = [&](const RunResult& result) { request.progress(encode(result)); };
  report({});  // Tells the page that the wait is over.
  if (request.argument.isNull()) return encode(run_reference(instance, scenario, report));
  return encode(run_listed_solver(instance, scenario, scenario.solvers.at(request.argument.as<unsigned>()), report));
}

}  // namespace nearopt::bindings
