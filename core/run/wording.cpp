#include "core/run/wording.hpp"

#include <cmath>

#include "core/numeric/number_text.hpp"

namespace nearopt {

std::string amount_text(double amount) {
  return rounded_text(amount, std::abs(amount) >= 1e3 && std::abs(amount) < 1e9 ? 9 : 4);
}

std::string edge_text(const Graph& graph, EdgeId edge) {
  return graph.name(graph.edges[edge].from) + (graph.directed ? "→" : "–") + graph.name(graph.edges[edge].to);
}

std::string weighted_edge_text(const Graph& graph, EdgeId edge) {
  return edge_text(graph, edge) + " (weight " + amount_text(graph.edges[edge].weight) + ")";
}

std::string vertices_text(const Graph& graph, const std::vector<Vertex>& vertices, const std::string& between) {
  constexpr std::size_t kept_at_each_end = 7;
  std::string text;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const bool in_middle = i >= kept_at_each_end && i + kept_at_each_end < vertices.size();
    if (in_middle && i > kept_at_each_end) continue;
    text += (i > 0 ? between : "") + (in_middle ? "…" : graph.name(vertices[i]));
  }
  return text;
}

}  // namespace nearopt
