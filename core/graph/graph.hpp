#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nearopt {

using Vertex = std::uint32_t;
using EdgeId = std::uint32_t;  // An index into Graph::edges.

// "No vertex" or "no edge".
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

struct Edge {
  Vertex from = 0;
  Vertex to = 0;
  double weight = 1;

  [[nodiscard]] Vertex other(Vertex end) const { return from ^ to ^ end; }
  bool operator==(const Edge&) const = default;
};

struct Point {
  float x = 0;
  float y = 0;
};

enum class Side : std::uint8_t { left, right };

// A graph as plain data. Readers and generators may leave loops and parallel edges in any order;
// solvers only ever see the form that simplify() establishes.
struct Graph {
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
  bool directed = false;

  // Each of these is empty or has one entry a vertex.
  std::vector<std::string> names;  // Without names, vertices are numbered from first_number.
  std::vector<Point> positions;    // Any scale; y grows downwards.
  std::vector<Side> sides;
  Vertex first_number = 0;

  [[nodiscard]] EdgeId edge_count() const { return static_cast<EdgeId>(edges.size()); }
  [[nodiscard]] std::string name(Vertex vertex) const;
  [[nodiscard]] std::optional<Vertex> find_vertex(std::string_view wanted) const;
  // Needs a simplified graph. O(log m).
  [[nodiscard]] std::optional<EdgeId> find_edge(Vertex from, Vertex to) const;
};

}  // namespace nearopt
