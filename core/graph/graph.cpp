#include "core/graph/graph.hpp"

#include <algorithm>
#include <charconv>

namespace nearopt {

std::string Graph::name(Vertex vertex) const {
  return names.empty() ? std::to_string(vertex + first_number) : names[vertex];
}

std::optional<Vertex> Graph::find_vertex(std::string_view wanted) const {
  if (!names.empty()) {
    const auto found = std::find(names.begin(), names.end(), wanted);
    if (found == names.end()) return std::nullopt;
    return static_cast<Vertex>(found - names.begin());
  }
  Vertex number = 0;
  std::from_chars(wanted.data(), wanted.data() + wanted.size(), number);
  const Vertex vertex = number - first_number;
  if (vertex >= vertex_count || name(vertex) != wanted) return std::nullopt;
  return vertex;
}

std::optional<EdgeId> Graph::find_edge(Vertex from, Vertex to) const {
  const auto stored_as = [&](Vertex first, Vertex second) -> std::optional<EdgeId> {
    const auto found = std::partition_point(edges.begin(), edges.end(), [&](const Edge& edge) {
      return edge.from != first ? edge.from < first : edge.to < second;
    });
    if (found == edges.end() || found->from != first || found->to != second) return std::nullopt;
    return static_cast<EdgeId>(found - edges.begin());
  };
  const auto forward = stored_as(from, to);
  return forward || directed ? forward : stored_as(to, from);
}

}  // namespace nearopt
