#include "wasm/bindings/batch_work.hpp"

#include "core/catalog/catalog.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {

experiment::BatchRunner batch_runner_from(const Settings& settings) {
  experiment::Experiment described;
  std::shared_ptr<const std::string> text;
  for (const auto& [name, value] : settings) {
    if (name == "experiment") described = experiment::experiment_from_json(value);
    if (name == "graph") text = std::make_shared<const std::string>(value);
  }
  Scenario& scenario = described.scenario;
  scenario.graph_text = std::move(text);
  const Problem& problem = find_problem(scenario.problem);
  if (scenario.with_reference) warm_up(problem, problem.reference);
  for (const Spec& solver : scenario.solvers) warm_up(problem, solver.id);
  return experiment::BatchRunner(std::move(described));
}

}  // namespace nearopt::bindings
