#pragma once

#include "core/graph/graph.hpp"

namespace nearopt {

// Fills graph.sides. In each component, the first end of its first edge goes left.
// With a self-loop or an odd cycle, throws an InputError that shows it.
void assign_sides(Graph& graph);

}  // namespace nearopt
