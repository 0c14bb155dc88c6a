#pragma once

#include "core/graph/graph.hpp"

namespace nearopt::io {

struct Matrix {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<Edge> cells;  // From row to column; forbidden pairs are absent.
  std::vector<std::string> row_labels;
  std::vector<std::string> column_labels;
};

Graph rows_against_columns(Matrix matrix);

// Sorts a digraph's arcs. If each has a mirror image of its weight, the pairs become edges: a symmetric matrix lists
// each edge twice, and that deserves no note about parallel edges.
void merge_mirrored_arcs(Graph& graph);

}  // namespace nearopt::io
