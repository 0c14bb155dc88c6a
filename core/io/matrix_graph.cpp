#include "core/io/matrix_graph.hpp"

#include <algorithm>
#include <tuple>

namespace nearopt::io {

Graph rows_against_columns(Matrix matrix) {
  Graph graph{.vertex_count = static_cast<Vertex>(matrix.rows + matrix.columns), .edges = std::move(matrix.cells)};
  for (Edge& edge : graph.edges) edge.to += matrix.rows;
  const auto add_side = [&](Side side, std::size_t count, const std::vector<std::string>& labels, const char* prefix) {
    for (std::size_t i = 0; i < count; ++i)
      graph.names.push_back(labels.empty() ? prefix + std::to_string(i + 1) : labels[i]);
    graph.sides.resize(graph.names.size(), side);
  };
  add_side(Side::left, matrix.rows, matrix.row_labels, "r");
  add_side(Side::right, matrix.columns, matrix.column_labels, "c");
  return graph;
}

void merge_mirrored_arcs(Graph& graph) {
  std::vector<Edge>& arcs = graph.edges;
  const auto in_order = [](const Edge& a, const Edge& b) {
    return std::tie(a.from, a.to, a.weight) < std::tie(b.from, b.to, b.weight);
  };
  if (!std::is_sorted(arcs.begin(), arcs.end(), in_order)) std::sort(arcs.begin(), arcs.end(), in_order);
  const auto is_mirrored = [&](const Edge& arc) {
    return std::binary_search(arcs.begin(), arcs.end(), Edge{arc.to, arc.from, arc.weight}, in_order);
  };
  if (!std::all_of(arcs.begin(), arcs.end(), is_mirrored)) return;
  std::erase_if(arcs, [](const Edge& arc) { return arc.from > arc.to; });
  graph.directed = false;
}

}  // namespace nearopt::io
