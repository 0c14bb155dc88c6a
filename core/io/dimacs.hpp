#pragma once

#include "core/io/read_graph.hpp"

namespace nearopt::io {

// The formats of the DIMACS challenges: "p edge" and "p col" for graphs, "p sp" for digraphs, "p asn" for assignments.
bool is_dimacs(std::string_view text);
Reading read_dimacs(std::string_view text);

}  // namespace nearopt::io
