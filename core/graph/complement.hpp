#pragma once

#include "core/graph/graph.hpp"

namespace nearopt {

// Replaces the edges of a simplified, undirected graph by those that it lacks, each of weight 1.
// Throws an InputError, before allocating, if they are past the limit.
void complement(Graph& graph);

// Throws an InputError if no graph of so many vertices has its complement within the limits.
void require_room_for_complement(double vertices);

}  // namespace nearopt
