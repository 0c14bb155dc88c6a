#pragma once
// What the writers of attributed formats share.

#include "core/graph/graph.hpp"

namespace nearopt::io {

// With sides, a name may stand once on each.
bool has_repeated_name(const std::vector<std::string>& names, const std::vector<Side>& sides = {});

bool has_parallel_edges(const Graph& graph);

// The shortest text that reads back as the same float.
std::string coordinate_text(float coordinate);

// The ids to write. They are the names unless those repeat, as when each side has a vertex 1, or do not fit the format:
// then they are numbers, and the names go into labels.
class VertexIds {
 public:
  explicit VertexIds(const Graph& graph, bool names_fit = true)
      : graph_(graph), needs_labels_(!names_fit || has_repeated_name(graph.names)) {}

  [[nodiscard]] bool needs_labels() const { return needs_labels_; }
  [[nodiscard]] std::string of(Vertex vertex) const {
    return needs_labels_ ? std::to_string(vertex) : graph_.name(vertex);
  }

 private:
  const Graph& graph_;
  bool needs_labels_;
};

inline std::string side_text(Side side) { return side == Side::left ? "0" : "1"; }

}  // namespace nearopt::io
