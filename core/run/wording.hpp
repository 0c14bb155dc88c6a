#pragma once
// The phrases of steps' sentences.

#include <string>
#include <vector>

#include "core/graph/graph.hpp"

namespace nearopt {

// To four significant digits, or nine from a thousand on.
std::string amount_text(double amount);
// "a–b", or "a→b" for an arc.
std::string edge_text(const Graph& graph, EdgeId edge);
// "a–b (weight 7)"
std::string weighted_edge_text(const Graph& graph, EdgeId edge);
// The names with this between them. A long list loses its middle.
std::string vertices_text(const Graph& graph, const std::vector<Vertex>& vertices, const std::string& between = ", ");

}  // namespace nearopt
