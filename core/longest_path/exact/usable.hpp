#pragma once

#include <vector>

#include "core/run/run.hpp"

namespace nearopt::longest_path::exact {

// The source, and then in order the vertices that a path may visit between its ends, which must differ.
// Empty if there is no path. O(n + m).
std::vector<Vertex> usable_vertices(const Instance& instance, const Adjacency& outgoing, Run& run);

}  // namespace nearopt::longest_path::exact
