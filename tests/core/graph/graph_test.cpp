#include <doctest/doctest.h>

#include "tests/core/support/instances.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

TEST_CASE("graph: loops go, and of parallel edges the best for the objective stays") {
  const Graph graph{.vertex_count = 3, .edges = {{2, 1, 5}, {0, 0, 9}, {0, 1, 1}, {1, 0, 7}}};
  const Instance heaviest = instance_of("matching", graph);
  CHECK(edges_text(heaviest.graph) == "0-1:7 1-2:5");
  CHECK(has_note(heaviest.notes, "1 self-loop dropped"));
  CHECK(has_note(heaviest.notes, "parallel"));
  CHECK(edges_text(instance_of("matching", graph, Objective::minimize).graph) == "0-1:1 1-2:5");
}

TEST_CASE("graph: a loop or an odd cycle is not bipartite, and the error offers the other reading") {
  for (const Graph& graph : {Graph{.vertex_count = 2, .edges = {{0, 1}, {1, 1}}},
                             Graph{.vertex_count = 3, .edges = {{0, 1}, {1, 2}, {2, 0}}}}) {
    const std::string message = input_error_of([&] { instance_of("assignment", graph); });
    CHECK(contains(message, "not bipartite"));
    CHECK(contains(message, "columns"));
  }
}
