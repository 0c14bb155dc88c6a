#pragma once

#include <bit>
#include <cmath>
#include <vector>

#include "core/run/problem.hpp"

namespace nearopt::testing {

// The best matching's size and weight, by dynamic programming over sets of vertices. Up to about 20 vertices.
// Exact while the weights add up without rounding. With Objective::maximize, the size is that of any one optimum.
inline Score brute_force_matching(const Instance& instance) {
  const Vertex n = instance.graph.vertex_count;
  std::vector<double> weight(n * n, NAN);
  for (const Edge& edge : instance.graph.edges) {
    weight[edge.from * n + edge.to] = weight[edge.to * n + edge.from] = edge.weight;
  }
  std::vector<Score> best(std::size_t{1} << n);
  for (unsigned set = 1; set < best.size(); ++set) {
    const unsigned first = std::countr_zero(set);
    const unsigned others = set & (set - 1);
    best[set] = best[others];
    for (unsigned left = others; left != 0; left &= left - 1) {
      const unsigned partner = std::countr_zero(left);
      if (std::isnan(weight[first * n + partner])) continue;
      const Score rest = best[others ^ (1U << partner)];
      const Score paired{rest.size + 1, rest.value + weight[first * n + partner]};
      if (is_better(instance.objective, paired, best[set])) best[set] = paired;
    }
  }
  return best.back();
}

}  // namespace nearopt::testing
