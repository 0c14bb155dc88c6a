#include <doctest/doctest.h>

#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

TEST_CASE("dimacs: edge and col files, with comments and padding") {
  for (const char* text :
       {"p edge 4 2\ne 1 2\ne 3 2 7\n", "c a \"comment\ncFILE\n\np  col\t4  2\r\n e 1   2\nc\ne 3 2 7"}) {
    const io::Reading reading = io::read_graph(text, {.lines_are_arcs = true});
    CHECK(edges_text(reading.graph) == "1-2:1 3-2:7");
    CHECK(reading.graph.vertex_count == 4);
    CHECK_FALSE(reading.graph.directed);
    CHECK(reading.notes.empty());
  }
  CHECK(edges_read("c d 3\np edge 4\n") == "c-d:3 p-edge:4");
}

TEST_CASE("dimacs: as people type it and spreadsheets save it") {
  for (const char* text : {"C note\nP EDGE 3 2\nE 1 2\nE 2 3\n", "My graph\np edge 3 2\ne 1 2\ne 2 3\n",
                           "p,edge,3,2\ne,1,2,\n,,,\ne,2,3,\n", "p edge 03 02 # small\ne 01 02\ne 2 3 # last\n"}) {
    INFO(std::string(text));
    CHECK(edges_read(text) == "1-2:1 2-3:1");
  }
  CHECK(has_note(io::read_graph("My graph\np edge 2 0\n", {}).notes, "line 1 skipped"));
  CHECK(contains(read_error("p edge 3\ne 1 2\ne 2 3\n"), "line 1: a DIMACS file starts"));
  CHECK(contains(read_error("p,sp,3,1\na,1,,2\n"), "line 2"));
}

TEST_CASE("dimacs: sp is directed, and asn has sides") {
  CHECK(io::read_graph("p sp 2 1\na 2 1 5\n", {}).graph.directed);
  CHECK(io::read_graph("p asn 3 1\nn 2\na 2 1 5\n", {}).graph.sides ==
        std::vector{Side::right, Side::left, Side::right});
}

TEST_CASE("dimacs: what is odd gets a note, and what is wrong its line") {
  CHECK(has_note(io::read_graph("p edge 2 2\ne 1 2\n", {}).notes, "announces 2 edges but lists 1"));
  CHECK(has_note(io::read_graph("p edge 2 0\nn 1 9\n", {}).notes, "vertex weights"));
  CHECK(contains(read_error("c\np edge 2 1\ne 0 1\n"), "line 3: \"0\" is not a vertex"));
  CHECK(contains(read_error("p edge 2 1\ne 1\n"), "line 2: an edge is"));
  CHECK(contains(read_error("p asn 2 1\na 1 2 3\n"), "line 2: this arc stays on one side"));
  CHECK(contains(read_error("p cnf 2 1\n1 -2 0\n"), "\"p cnf\" is not read"));
  CHECK(contains(read_error("p edge 2000000000 1\n"), "limit"));
  CHECK(contains(read_error("a b 1\n", {.format = "dimacs"}), "line 1: a DIMACS file starts"));
}
