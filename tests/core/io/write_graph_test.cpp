#include "core/io/write_graph.hpp"

#include <doctest/doctest.h>

#include "tests/core/support/instances.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

namespace {

std::vector<std::tuple<std::string, std::string, double>> named_edges(const Graph& graph) {
  std::vector<std::tuple<std::string, std::string, double>> edges;
  for (const Edge& edge : graph.edges) {
    const std::string from = graph.name(edge.from);
    const std::string to = graph.name(edge.to);
    edges.emplace_back(std::min(from, to), std::max(from, to), edge.weight);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

}  // namespace

TEST_CASE("write: a generated graph reads back the same, with no hint of its format") {
  for (const char* spec : {"gnm:n=3,m=3", "gnm:n=9,m=4,weights=real,min=-1,max=1", "gnm:n=2,m=0", "petersen",
                           "bipartite:n=2", "bipartite:n=3,right=5,degree=2", "path:n=2"}) {
    const Graph graph = generate_graph(Spec::parse(spec), 1);
    for (const char* format : {"edge-list", "matrix"}) {
      const std::string text = io::write_graph(graph, format);
      CAPTURE(text);
      const Graph back = io::read_graph(text, {.two_sided = !graph.sides.empty()}).graph;
      CHECK(back.vertex_count == graph.vertex_count);
      CHECK(named_edges(back) == named_edges(graph));
    }
  }
}

TEST_CASE("write: awkward names survive an edge list") {
  const Graph graph{.vertex_count = 4, .edges = {{0, 1, 0.1}, {2, 3, -2}}, .names = {"a b", "#1", "x,\"y\"", "ü;"}};
  CHECK(edges_read(io::write_graph(graph, "edge-list")) == edges_text(graph));
}

TEST_CASE("write: names that begin another format survive a table") {
  for (const std::string name : {"*network", "@nodes", "33d32945", "p", "graph", "<graphml>", "DIMENSION", "["}) {
    const Graph graph{.vertex_count = 3, .edges = {{0, 1, 2}, {1, 2, 3}}, .names = {name, "edge", "A_SECTION"}};
    for (const char* format : {"edge-list", "csv", "matrix"}) {
      CAPTURE(io::write_graph(graph, format));
      CHECK(edges_read(io::write_graph(graph, format)) == edges_text(graph));
    }
  }
}
