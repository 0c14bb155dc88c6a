#include "core/io/write_graph.hpp"

#include <cmath>

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/attributed/formats.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

std::string cell_text(const std::string& name) {
  if (name.find_first_of(" \t\n,;|\"#%{/") == std::string::npos) return name;
  std::string text = "\"";
  for (const char letter : name) text.append(letter == '"' ? 2 : 1, letter);
  return text + '"';
}

void append_edge(std::string& text, const std::string& from, const std::string& to, double weight) {
  text.append(from).append(" ").append(to).append(" ").append(number_text(weight)).append("\n");
}

std::string edge_list_text(const Graph& graph) {
  std::string text(edge_list_banner);
  std::vector<bool> has_edge(graph.vertex_count);
  for (const Edge& edge : graph.edges) {
    append_edge(text, cell_text(graph.name(edge.from)), cell_text(graph.name(edge.to)), edge.weight);
    has_edge[edge.from] = has_edge[edge.to] = true;
  }
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (!has_edge[vertex]) text += cell_text(graph.name(vertex)) + "\n";
  }
  return text;
}

std::string sedgewick_text(const Graph& graph) {
  std::string text = std::to_string(graph.vertex_count) + "\n" + std::to_string(graph.edges.size()) + "\n";
  for (const Edge& edge : graph.edges)
    append_edge(text, std::to_string(edge.from), std::to_string(edge.to), edge.weight);
  return text;
}

std::string matrix_text(const Graph& graph) {
  const bool two_sided = !graph.sides.empty();
  std::vector<Vertex> rows;
  std::vector<Vertex> columns;
  std::vector<std::size_t> place(graph.vertex_count);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    auto& list = two_sided && graph.sides[vertex] == Side::right ? columns : rows;
    place[vertex] = list.size();
    list.push_back(vertex);
  }
  if (!two_sided) columns = rows;
  if (static_cast<double>(rows.size()) * columns.size() > max_edges) {
    throw InputError("as a matrix this graph is past the limit of " + with_commas(max_edges) +
                     " cells; write an edge list");
  }

  std::vector<double> cells(rows.size() * columns.size(), two_sided ? NAN : 0);
  for (const Edge& edge : graph.edges) {
    if (!two_sided && edge.weight == 0)
      throw InputError("an adjacency matrix cannot hold an edge of weight 0; write an edge list");
    cells[place[edge.from] * columns.size() + place[edge.to]] = edge.weight;
    if (!two_sided && !graph.directed) cells[place[edge.to] * columns.size() + place[edge.from]] = edge.weight;
  }
  std::string text = two_sided ? "" : "vertex";
  for (const Vertex column : columns) text += "," + cell_text(graph.name(column));
  auto cell = cells.begin();
  for (const Vertex row : rows) {
    text += "\n" + cell_text(graph.name(row));
    for (std::size_t i = 0; i < columns.size(); ++i, ++cell)
      text += "," + (std::isnan(*cell) ? "x" : number_text(*cell));
  }
  return text + "\n";
}

}  // namespace

const std::vector<Format>& writable_formats() {
  static const std::vector<Format> formats{{"edge-list", "Edge list"},
                                           {"sedgewick", "Edge list with counts"},
                                           {"matrix", "Matrix"},
                                           {"node-link", "Node-link JSON"}};
  return formats;
}

std::string write_graph(const Graph& graph, std::string_view format) {
  require_format(writable_formats(), format);
  if (format == "node-link") return node_link_text(graph);
  if (format == "matrix") return matrix_text(graph);
  return format == "sedgewick" ? sedgewick_text(graph) : edge_list_text(graph);
}

}  // namespace nearopt::io
