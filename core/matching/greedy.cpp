// Greedy matching: take the edges from best to worst, each unless one of its ends is taken.
// At least half the maximum weight. O(m log m).
#include <algorithm>
#include <numeric>

#include "core/catalog/solver.hpp"

namespace nearopt::matching {
namespace {

void greedy(const Instance& instance, const Options& /*options*/, Run& run) {
  const auto& edges = instance.graph.edges;
  const double sign = instance.objective == Objective::minimize ? -1 : 1;
  run.offer({});
  run.next_iteration();
  std::vector<EdgeId> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](EdgeId a, EdgeId b) {
    run.spend(1);
    return sign * edges[a].weight > sign * edges[b].weight;
  });
  std::vector<bool> taken(instance.graph.vertex_count);
  Solution matching;
  for (const EdgeId id : order) {
    const Edge& edge = edges[id];
    if (instance.objective == Objective::maximize && edge.weight <= 0) break;
    run.count(taken[edge.from] ? 1 : 2);
    if (taken[edge.from] || taken[edge.to]) continue;
    taken[edge.from] = taken[edge.to] = true;
    matching.push_back(id);
  }
  run.offer(matching);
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
