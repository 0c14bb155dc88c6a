// Greedy matching: take the edges from best to worst, each unless one of its ends is taken.
// At least half the maximum weight. One sort, then O(m).
#include "core/catalog/solver.hpp"
#include "core/matching/edge_order.hpp"
#include "core/matching/partial_matching.hpp"

namespace nearopt::matching {
namespace {

void greedy(const Instance& instance, const Options& /*options*/, Run& run) {
  PartialMatching matching(instance.graph, run);
  if (!run.next_iteration()) return;
  for (const EdgeId id : best_edges_first(instance, run)) matching.add_if_it_fits(id);
  run.offer(matching.edges());
}

}  // namespace

Solver greedy_entry() {
  return {
      .id = "greedy",
      .name = "Greedy",
      .problems = {"matching", "assignment"},
      .role = SolverRole::paper,
      .summary = "Takes the heaviest edge that still fits, again and again.",
      .guarantee = "At least half the maximum weight.",
      .credit = "Figueiredo; the guarantee is due to Avis",
      .iteration = "the one pass over the sorted edges",
      .operation = "a test of whether a vertex is matched",
      .solve = greedy,
  };
}

}  // namespace nearopt::matching
