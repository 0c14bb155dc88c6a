#include <doctest/doctest.h>

#include "tests/core/support/instances.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

namespace {

Instance loaded(const Settings& settings) { return load_instance(scenario_from(settings)); }

}  // namespace

TEST_CASE("engine: for a path, a line is an arc unless the user says otherwise") {
  const char* text = "s a 1\nt a 2\na s 3\n";
  const Instance arcs = loaded({{"problem", "longest-path"}, {"graph", text}});
  CHECK(edges_text(arcs.graph) == "s-a:1 a-s:3 t-a:2");
  CHECK(arcs.graph.name(arcs.source) + arcs.graph.name(arcs.target) == "st");
  CHECK(edges_text(loaded({{"problem", "longest-path"}, {"graph", text}, {"undirected", "1"}}).graph) == "s-a:3 a-t:2");
  CHECK(contains(input_error_of([&] {
                   loaded({{"problem", "longest-path"}, {"graph", text}, {"target", "z"}});
                 }),
                 "the target \"z\" is not a vertex"));
}

TEST_CASE("engine: the complement has exactly the missing edges") {
  const auto complement_of = [](const char* generator) {
    return loaded({{"problem", "independent-set"}, {"generate", generator}, {"complement", "1"}});
  };
  CHECK(edges_text(complement_of("path:n=4").graph) == "0-2:1 0-3:1 1-3:1");
  CHECK(edges_text(complement_of("bipartite:n=2").graph) == "u1-u2:1 v1-v2:1");
  CHECK(contains(input_error_of([&] { complement_of("path:n=7000"); }), "past the limit"));
}

TEST_CASE("engine: the checkers of sets and paths name the conflict") {
  const Instance set = generated("independent-set", "path:n=4");
  CHECK_FALSE(set.problem->fault(set, {0, 3}));
  CHECK(set.problem->fault(set, {2, 1}) == "1 and 2 are both chosen, but an edge joins them");
  CHECK(set.problem->fault(set, {2, 2}) == "2 is chosen twice");

  const Instance path = loaded({{"problem", "longest-path"}, {"graph", "s a 1\na s 1\na t 4\n"}});
  CHECK_FALSE(path.problem->fault(path, {0, 1, 2}));
  CHECK(path.problem->measure(path, {0, 1, 2}).at("meanWeight") == 2.5);
  CHECK(path.problem->fault(path, {0, 2}) == "there is no arc from s to t");
  CHECK(path.problem->fault(path, {0, 1, 0, 1, 2}) == "s is visited twice");
  CHECK(path.problem->fault(path, {1, 2}) == "it does not start at s");
  CHECK(path.problem->fault(path, {0, 1}) == "it does not end at t");
}
