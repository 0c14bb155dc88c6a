#pragma once

#include <string>
#include <vector>

#include "core/graph/graph.hpp"

namespace nearopt {

enum class KeepParallel { heaviest, lightest };

// Brings a graph into the form that solvers rely on, with a note for each kind of edge that it drops:
//   - no self-loops and no parallel edges;
//   - an undirected edge runs from its left end if the graph has sides, and else from its lower vertex;
//   - edges are sorted by (from, to), so the edges that leave one vertex are consecutive.
void simplify(Graph& graph, KeepParallel keep, std::vector<std::string>& notes);

}  // namespace nearopt
