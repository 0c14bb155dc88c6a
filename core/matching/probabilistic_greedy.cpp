// Probabilistic greedy matching (Figueiredo, Algorithm 2).
// Each iteration draws an edge order in which heavy edges tend to come first, then matches greedily.
// No guarantee beyond maximality. One sort an iteration.
#include "core/catalog/solver.hpp"
#include "core/matching/order_trials.hpp"
#include "core/matching/weighted_order.hpp"

namespace nearopt::matching {
namespace {

void probabilistic_greedy(const Instance& instance, const Options& options, Run& run) {
  OrderTrials trials(instance, run);
  WeightedOrder order(instance, options.real("exponent"), run);
  while (run.next_iteration()) trials.match_in_order(order.draw());
}

}  // namespace

Solver probabilistic_greedy_entry() {
  return {
      .id = "probabilistic-greedy",
      .name = "Probabilistic greedy",
      .problems = {"matching", "assignment"},
      .role = SolverRole::paper,
      .summary = "Like random greedy, but heavy edges tend to come first.",
      .guarantee = "None on weight. No useful edge can be added to its answer.",
      .credit = "Figueiredo",
      .iteration = "one order of the edges",
      .operation = "a test of whether a vertex is matched",
      .randomized = true,
      .parameters = {real_parameter("exponent", "Exponent", 100, 0, 10000,
                                    "An edge comes next with a chance in proportion to its weight to this power. "
                                    "0 ignores the weights; a large value is almost plain greedy.")},
      .solve = probabilistic_greedy,
  };
}

}  // namespace nearopt::matching
