#pragma once

#include "web/state/result_table.hpp"

namespace nearopt::state {

// The results of local solvers, which have costs of queries in place of values. It takes over some of `usual`.
std::vector<Column> query_columns(const Race& race, const std::vector<Column>& usual);

}  // namespace nearopt::state
