#pragma once

#include <string>

#include "core/run/problem.hpp"

namespace nearopt::io {

// A valid solution in the user's names: a row for each edge of a matching, each vertex of a set, or each vertex of a
// path with the weight of the arc that reaches it.
std::string write_solution_csv(const Instance& instance, const Solution& solution);

}  // namespace nearopt::io
