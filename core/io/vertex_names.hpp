#pragma once

#include <array>
#include <string_view>
#include <unordered_map>

#include "core/graph/graph.hpp"

namespace nearopt::io {

// Gives each name a vertex of the graph, in order of first appearance. The names must outlive this.
class VertexNames {
 public:
  explicit VertexNames(Graph& graph) : graph_(graph) {}

  Vertex vertex(std::string_view name) { return intern(name, known_[0]); }
  // For graphs whose sides are named separately: left 1 is not right 1.
  Vertex vertex(std::string_view name, Side side);

 private:
  using Known = std::unordered_map<std::string_view, Vertex>;
  Vertex intern(std::string_view name, Known& known);

  Graph& graph_;
  std::array<Known, 2> known_;
};

// If every name is a whole number, puts the vertices in numerical order, so that "first" and "last" mean what they seem
// to.
void sort_numbered_vertices(Graph& graph);

// If the names fit 0 to count - 1, or else 1 to count, makes those the vertices, named or not. Says whether they fit.
bool number_vertices(Graph& graph, Vertex count);

}  // namespace nearopt::io
