// The textbook shapes, drawn as a textbook draws them.
#include <cmath>
#include <numbers>

#include "core/generate/generators.hpp"
#include "core/generate/weights.hpp"
#include "core/graph/limits.hpp"

namespace nearopt::generate {
namespace {

void add_ring(Graph& graph, Vertex count, double radius = 1) {
  for (Vertex i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * i / count;
    graph.positions.push_back(
        {static_cast<float>(radius * std::sin(angle)), static_cast<float>(-radius * std::cos(angle))});
  }
  graph.vertex_count += count;
}

// A long path winds back and forth, so that it fills a picture.
Graph path_shape(const Options& options) {
  Graph graph{.vertex_count = options.integer("n")};
  const auto width = std::max<Vertex>(8, static_cast<Vertex>(std::sqrt(2.0 * graph.vertex_count)));
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    const Vertex row = v / width;
    const Vertex column = row % 2 == 0 ? v % width : width - 1 - v % width;
    graph.positions.push_back({static_cast<float>(column), static_cast<float>(row)});
    if (v > 0) graph.edges.push_back({v - 1, v});
  }
  return graph;
}

Graph cycle_shape(const Options& options) {
  Graph graph;
  add_ring(graph, options.integer("n"));
  for (Vertex v = 0; v < graph.vertex_count; ++v) graph.edges.push_back({v, (v + 1) % graph.vertex_count});
  return graph;
}

Graph grid_shape(const Options& options) {
  const Vertex rows = options.integer("n");
  const Vertex columns = options.has("columns") ? options.integer("columns") : rows;
  require_size(static_cast<double>(rows) * columns, 0);
  Graph graph{.vertex_count = rows * columns};
  for (Vertex v = 0; v < graph.vertex_count; ++v) {
    const Vertex row = v / columns;
    const Vertex column = v % columns;
    graph.positions.push_back({static_cast<float>(column), static_cast<float>(row)});
    if (column + 1 < columns) graph.edges.push_back({v, v + 1});
    if (row + 1 < rows) graph.edges.push_back({v, v + columns});
  }
  return graph;
}

Graph complete_shape(const Options& options) {
  const Vertex n = options.integer("n");
  require_size(n, n * (n - 1.0) / 2);
  Graph graph;
  add_ring(graph, n);
  graph.edges.reserve(std::size_t{n} * (n - 1) / 2);
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = u + 1; v < n; ++v) graph.edges.push_back({u, v});
  }
  return graph;
}

Graph petersen_shape(const Options& /*options*/) {
  Graph graph;
  add_ring(graph, 5);
  add_ring(graph, 5, 0.5);
  for (Vertex i = 0; i < 5; ++i) {
    graph.edges.insert(graph.edges.end(), {{i, (i + 1) % 5}, {i, 5 + i}, {5 + i, 5 + (i + 2) % 5}});
  }
  return graph;
}

template <Graph (*Shape)(const Options&)>
Graph weighted(const Options& options, Random& random) {
  Graph graph = Shape(options);
  draw_weights(graph, options, random);
  return graph;
}

}  // namespace

std::vector<Generator> shape_entries() {
  const auto of_vertices = [](double fallback, double min) {
    return with_weights({integer_parameter("n", "Vertices", fallback, min, max_vertices, "The number of vertices.")});
  };
  const auto grid_parameters = with_weights({
      integer_parameter("n", "Rows", 5, 1, max_vertices, "The number of rows of vertices."),
      integer_parameter("columns", "Columns", std::nullopt, 1, max_vertices,
                        "The number of vertices in a row. If unset, the grid is square."),
  });
  return {
      {"path", "Path", "Vertices in a line, each joined to the next.", true, of_vertices(8, 1), weighted<path_shape>},
      {"cycle", "Cycle", "A closed ring. It is bipartite when its length is even.", true, of_vertices(10, 3),
       weighted<cycle_shape>},
      {"grid", "Grid", "Rows and columns, each vertex joined to those beside, above and below it.", true,
       grid_parameters, weighted<grid_shape>},
      {"complete", "Complete", "Every pair of vertices is joined.", false, of_vertices(8, 1), weighted<complete_shape>},
      {"petersen", "Petersen graph", "Ten vertices of degree three, with no cycle shorter than five.", false,
       with_weights({}), weighted<petersen_shape>},
  };
}

}  // namespace nearopt::generate
