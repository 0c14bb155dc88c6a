// What must hold for every catalogued solver of matchings. A new solver is covered by being listed.
#include <doctest/doctest.h>

#include "tests/core/support/brute_force_matching.hpp"
#include "tests/core/support/instances.hpp"

using namespace nearopt;
using namespace nearopt::testing;

namespace {

template <class Check>
void for_each_matching_solver(const std::vector<std::string>& weights, const Check& check) {
  std::uint64_t seed = 0;
  for (const Solver& solver : all_solvers()) {
    for (const std::string& problem : solver.problems) {
      if (problem != "matching" && problem != "assignment") continue;
      for (const Objective objective : {Objective::maximize, Objective::max_cardinality, Objective::minimize}) {
        for (const std::string& range : weights) {
          const std::string spec = (problem == "matching" ? "gnm:n=8,m=9," : "bipartite:n=5,right=4,degree=2,") + range;
          INFO(solver.id, " on ", spec, ", objective ", static_cast<int>(objective), ", seed ", seed + 1);
          check(solver, generated(problem, spec, ++seed, objective));
        }
      }
    }
  }
}

}  // namespace

TEST_CASE("every matching solver: an answer, never beyond the optimum, and at it when proven") {
  const std::vector<std::string> weights{"weights=integer,min=1,max=100", "weights=integer,min=-5,max=5", "min=0,max=0",
                                         "min=3,max=3", "weights=integer,min=-9,max=-1"};
  for_each_matching_solver(weights, [](const Solver& solver, const Instance& instance) {
    const RunResult result = solve(instance, solver.id, solver.role == SolverRole::reference ? UINT32_MAX : 40);
    const Score optimum = brute_force_matching(instance);
    REQUIRE(result.solution);
    CHECK_FALSE(is_better(instance.objective, result.score, optimum));
    if (result.proven) CHECK_FALSE(is_better(instance.objective, optimum, result.score));
    if (solver.role == SolverRole::reference) CHECK(result.proven);
  });
}

TEST_CASE("every matching solver: with an iteration limit, a seed repeats its run") {
  for_each_matching_solver({"weights=real"}, [](const Solver& solver, const Instance& instance) {
    const RunResult first = solve(instance, solver.id, 20);
    const RunResult second = solve(instance, solver.id, 20);
    CHECK(first.solution == second.solution);
    CHECK(first.operations == second.operations);
    CHECK(first.iterations <= 20);
  });
}
