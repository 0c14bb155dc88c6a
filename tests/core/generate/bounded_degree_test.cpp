#include <doctest/doctest.h>

#include <cmath>
#include <set>

#include "core/graph/input_error.hpp"
#include "tests/core/support/instances.hpp"

using namespace nearopt;

TEST_CASE("generate: nearest joins each point to the d that a full search finds") {
  for (const auto& [n, d] : {std::pair{2U, 1U}, {9U, 8U}, {300U, 1U}, {300U, 4U}, {150U, 25U}}) {
    const std::string spec = "nearest:weights=distance,n=" + std::to_string(n) + ",d=" + std::to_string(d);
    const Graph graph = generate_graph(Spec::parse(spec), 3);
    const auto distance = [&](Vertex a, Vertex b) {
      return std::hypot(double{graph.positions[a].x} - graph.positions[b].x,
                        double{graph.positions[a].y} - graph.positions[b].y);
    };
    std::set<std::pair<Vertex, Vertex>> expected;
    for (Vertex a = 0; a < n; ++a) {
      std::vector<std::pair<double, Vertex>> others;
      for (Vertex b = 0; b < n; ++b) {
        if (b != a) others.emplace_back(distance(a, b), b);
      }
      std::partial_sort(others.begin(), others.begin() + d, others.end());
      for (unsigned i = 0; i < d; ++i) expected.insert(std::minmax(a, others[i].second));
    }
    REQUIRE(graph.edges.size() == expected.size());
    for (const Edge& edge : graph.edges) {
      REQUIRE(expected.count({edge.from, edge.to}) == 1);
      REQUIRE(std::abs(edge.weight - distance(edge.from, edge.to) / 1e6) < 1e-9);
    }
  }
  CHECK_THROWS_AS(generate_graph(Spec::parse("nearest:n=5,d=5"), 1), InputError);
}

TEST_CASE("generate: matchings gives degree d, but for the few pairs that repeat") {
  const Graph graph = generate_graph(Spec::parse("matchings:n=2000,d=5"), 1);
  const Adjacency adjacency(graph);
  for (Vertex vertex = 0; vertex < 2000; ++vertex) REQUIRE(adjacency.degree(vertex) <= 5);
  // Each of the ten pairs of matchings shares half an edge on average.
  CHECK(graph.edge_count() >= 5000 - 15);
  CHECK(generate_graph(Spec::parse("matchings:n=7,d=1"), 1).edge_count() == 3);
}
