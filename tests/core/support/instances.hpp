#pragma once

#include <string>
#include <vector>

#include "core/catalog/catalog.hpp"
#include "core/engine/engine.hpp"
#include "core/graph/simplify.hpp"
#include "core/graph/two_color.hpp"

namespace nearopt::testing {

inline Instance instance_of(const std::string& problem, Graph graph, Objective objective = Objective::maximize) {
  Instance instance{.problem = &find_problem(problem), .graph = std::move(graph), .objective = objective};
  if (instance.problem->two_sided && instance.graph.sides.empty()) assign_sides(instance.graph);
  simplify(instance.graph, objective == Objective::minimize ? KeepParallel::lightest : KeepParallel::heaviest,
           instance.notes);
  return instance;
}

inline Instance generated(const std::string& problem, const std::string& generator, std::uint64_t seed = 1,
                          Objective objective = Objective::maximize) {
  return load_instance({.problem = problem, .generator = Spec::parse(generator), .objective = objective, .seed = seed});
}

// No time limit, so that a slow machine changes nothing. The default suits solvers that end by themselves.
inline RunResult solve(const Instance& instance, const std::string& solver, std::uint64_t iterations = UINT64_MAX - 1,
                       std::uint64_t seed = 1) {
  return run_solver(instance, Spec::parse(solver), {.iterations = iterations}, seed);
}

}  // namespace nearopt::testing
