// The Metropolis algorithm for matchings (Shih): flip a random edge in or out. Adding one is accepted if both ends are
// free, and removing one with probability exp(-weight / temperature). No guarantee. O(1) a flip.
#include <cmath>

#include "core/assignment/walk.hpp"
#include "core/catalog/solver.hpp"

namespace nearopt::assignment {
namespace {

void metropolis(const Instance& instance, const Options& options, Run& run) {
  const Graph& graph = instance.graph;
  run.offer({});
  if (graph.edges.empty()) return;
  const double temperature = options.real("temperature");
  const Worth worth(instance, run);
  Walk walk(instance, run);

  while (run.next_iteration()) {
    run.count(1);
    const EdgeId id = run.random().below(graph.edge_count());
    const Edge& edge = graph.edges[id];
    const EdgeId at_row = walk.edge_at(edge.from);
    if (at_row == id) {
      if (run.random().chance(std::exp(-worth(edge) / temperature))) walk.remove(id);
    } else if (at_row == none && walk.edge_at(edge.to) == none && worth(edge) > 0) {
      walk.add(id);
      walk.keep_if_best();
    }
  }
  run.offer(walk.best());
}

}  // namespace

Solver metropolis_entry() {
  return {
      .id = "metropolis",
      .name = "Metropolis",
      .problems = {"assignment"},
      .role = SolverRole::paper,
      .summary = "Flips random edges in and out, and gives up heavy ones less readily than light ones.",
      .guarantee = "None.",
      .credit = "Shih, after Metropolis and others",
      .iteration = "one proposed flip",
      .operation = "a proposed flip",
      .randomized = true,
      .parameters = {real_parameter("temperature", "Temperature", 10, 0, 1e300,
                                    "An edge of weight w is given up with probability exp(-w / temperature). Far above "
                                    "the weights, the walk is blind to them.")},
      .solve = metropolis,
  };
}

}  // namespace nearopt::assignment
