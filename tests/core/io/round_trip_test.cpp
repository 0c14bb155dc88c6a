#include <doctest/doctest.h>

#include <map>
#include <set>
#include <tuple>

#include "core/io/write_graph.hpp"
#include "core/io/write_solution.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

namespace {

// A path through all the names but the last two.
Graph hostile_graph(bool directed) {
  Graph graph{.directed = directed,
              .names = {"a b", "#1",         "x,\"y\"", "ü;😀",   "=1+2",       "'=1",      "@me",   "-3",   "007",
                        "7",   "<b>&amp;",   "end\\",   "\\N",   "two\nlines", " padded ", "a\tb",  "node", "a -> b",
                        "[x]", "{'weight':", "%",       "sep=;", "inf",        "// alone", "+alone"}};
  graph.vertex_count = static_cast<Vertex>(graph.names.size());
  const std::vector<double> weights{0.1, -2, 1e300, 5e-324, 1.0 / 3, 9007199254740992, 3e9, 1e22};
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    graph.positions.push_back({static_cast<float>(vertex) / 3, 1e-7F - static_cast<float>(vertex)});
    if (vertex + 3 < graph.vertex_count) graph.edges.push_back({vertex + 1, vertex, weights[vertex % weights.size()]});
  }
  return graph;
}

std::multiset<std::tuple<std::string, std::string, double>> edge_set(const Graph& graph) {
  std::multiset<std::tuple<std::string, std::string, double>> edges;
  for (const Edge& edge : graph.edges) {
    std::string from = graph.name(edge.from);
    std::string to = graph.name(edge.to);
    if (!graph.directed && to < from) std::swap(from, to);
    edges.emplace(from, to, edge.weight);
  }
  return edges;
}

Graph written_and_read(const Graph& graph, std::string_view format, const io::ReadOptions& options = {}) {
  return io::read_graph(io::write_graph(graph, format), options).graph;
}

bool same_positions(const Graph& a, const Graph& b) {
  return std::equal(a.positions.begin(), a.positions.end(), b.positions.begin(), b.positions.end(),
                    [](Point p, Point q) { return p.x == q.x && p.y == q.y; });
}

}  // namespace

TEST_CASE("round trip: the attributed formats keep everything") {
  const Graph shared_names{4,     {{0, 1, 0}, {3, 2, 2}, {0, 1, 5}},
                           false, {"1", "1", "2", "2"},
                           {},    {Side::left, Side::right, Side::left, Side::right}};
  const Graph plain_names{3, {{0, 1, 1}, {1, 1, 2}}, true, {"R&D", "say \"hi\"", "&lt;"}};
  for (const std::string format : {"graphml", "gml", "dot", "node-link"}) {
    for (const Graph& graph : {hostile_graph(false), hostile_graph(true), shared_names, plain_names, Graph{}}) {
      CAPTURE(io::write_graph(graph, format));
      const Graph back = written_and_read(graph, format, {.lines_are_arcs = !graph.directed});
      CHECK(back.names == graph.names);
      CHECK(back.edges == graph.edges);
      CHECK(back.directed == graph.directed);
      CHECK(back.sides == graph.sides);
      CHECK(same_positions(back, graph));
      CHECK(io::writing_notes(graph, format).empty());
    }
  }
}

TEST_CASE("round trip: tables keep names, isolated vertices and weights, and hold no formula") {
  for (const std::string format : {"edge-list", "csv", "matrix"}) {
    for (const bool directed : {false, true}) {
      const Graph graph = hostile_graph(directed);
      const std::string text = io::write_graph(graph, format);
      CAPTURE(text);
      const Graph back = io::read_graph(text, {.lines_are_arcs = directed}).graph;
      CHECK(std::multiset(back.names.begin(), back.names.end()) ==
            std::multiset(graph.names.begin(), graph.names.end()));
      CHECK(edge_set(back) == edge_set(graph));
      CHECK(contains(text, "\"'=1+2\""));
      CHECK(contains(text, "\"'@me\""));
      CHECK(has_note(io::writing_notes(graph, format), "no positions"));
    }
  }
}

TEST_CASE("round trip: numbered formats keep order and weights, and say that the names are lost") {
  for (const std::string format : {"dimacs", "matrix-market", "sedgewick"}) {
    for (const bool directed : {false, true}) {
      Graph graph = hostile_graph(directed);
      CHECK(has_note(io::writing_notes(graph, format), "no names"));
      const Graph back = written_and_read(graph, format, {.lines_are_arcs = directed && format == "sedgewick"});
      graph.names.clear();
      graph.first_number = format == "sedgewick" ? 0 : 1;
      CHECK_FALSE(has_note(io::writing_notes(graph, format), "no names"));
      CHECK(back.vertex_count == graph.vertex_count);
      CHECK(back.directed == directed);
      CHECK(edge_set(back) == edge_set(graph));
    }
  }
}

TEST_CASE("round trip: two sides, whichever end an edge names first") {
  const Graph graph{
      4, {{0, 1, 2}, {3, 0, 0}}, false, {"b", "a", "d", "c"}, {}, {Side::right, Side::left, Side::right, Side::left}};
  CHECK(edges_text(written_and_read(graph, "matrix", {.two_sided = true})) == "a-b:2 c-b:0");
  CHECK(edges_text(written_and_read(graph, "matrix-market")) == "r1-c1:2 r2-c1:0");
  CHECK(edges_text(written_and_read(graph, "dimacs")) == "2-1:2 4-1:0");
  CHECK(written_and_read(graph, "dimacs").sides == graph.sides);
  CHECK(has_note(io::writing_notes(graph, "csv"), "two sides"));
}

TEST_CASE("write: what a format cannot hold at all is refused") {
  const auto error = [](const Graph& graph, const char* format) {
    return input_error_of([&] { io::write_graph(graph, format); });
  };
  CHECK(contains(error({2, {{0, 1, 1}, {1, 0, 2}}}, "matrix"), "parallel edges"));
  CHECK(contains(error({1, {}, false, {"bell\a"}}, "graphml"), "control character"));
  CHECK(contains(error({1, {}, false, {""}}, "csv"), "cannot hold the name"));
}

TEST_CASE("write: a solution as CSV") {
  Problem problem;
  const Instance instance{&problem, {3, {{0, 1, 0.5}, {1, 2, -2}}, false, {"=a", "b,c", "d"}}};
  CHECK(io::write_solution_csv(instance, {0}) == "Source,Target,Weight\n\"'=a\",\"b,c\",0.5\n");
  problem.solution_kind = SolutionKind::vertices;
  CHECK(io::write_solution_csv(instance, {0, 2}) == "Vertex\n\"'=a\"\nd\n");
  problem.solution_kind = SolutionKind::path;
  CHECK(io::write_solution_csv(instance, {2, 1}) == "Step,Vertex,Weight\n0,d,\n1,\"b,c\",-2\n");
}
