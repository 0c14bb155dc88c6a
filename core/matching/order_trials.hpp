#pragma once

#include "core/matching/edge_order.hpp"
#include "core/matching/partial_matching.hpp"
#include "core/matching/seen_orders.hpp"

namespace nearopt::matching {

// The loop body that Figueiredo's randomized solvers share: they differ only in how they draw an order.
class OrderTrials {
 public:
  OrderTrials(const Instance& instance, Run& run)
      : instance_(instance), run_(run), seen_(run), matching_(instance.graph, run) {
    for (const Edge& edge : instance.graph.edges) {
      run.spend(1);
      if (is_useful(instance, edge)) total_weight_ += edge.weight;
    }
  }

  // Matches greedily in this order of the useful edges, unless it was tried before, and offers the result.
  void match_in_order(const EdgeOrder& order) {
    if (!seen_.insert(order)) return;
    // Under the other objectives a lighter matching can still win.
    const bool may_give_up = instance_.objective == Objective::maximize;
    const double best_weight = run_.best_score().value;
    double weight = 0;
    double remaining_weight = total_weight_;
    matching_.clear();
    for (const EdgeId id : order) {
      if (may_give_up && weight + remaining_weight < best_weight) return;
      const double edge_weight = instance_.graph.edges[id].weight;
      remaining_weight -= edge_weight;
      if (matching_.add_if_it_fits(id)) weight += edge_weight;
    }
    run_.offer(matching_.edges());
  }

 private:
  const Instance& instance_;
  Run& run_;
  SeenOrders seen_;
  PartialMatching matching_;
  double total_weight_ = 0;
};

}  // namespace nearopt::matching
