#pragma once

#include "core/run/run.hpp"

namespace nearopt::independent_set {

// The minimum-degree greedy set, which is maximal. O(n + m).
Solution min_degree_set(const Adjacency& adjacency, Vertex vertex_count, Run& run);

}  // namespace nearopt::independent_set
