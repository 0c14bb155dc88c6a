#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/io/read_graph.hpp"

namespace nearopt::io {

// The first line of the edge lists that we write. Other programs skip it; our reader need not guess.
inline constexpr std::string_view edge_list_banner = "# source target weight\n";

const std::vector<Format>& writable_formats();

// Text that read_graph() reads back with the same edges and weights.
std::string write_graph(const Graph& graph, std::string_view format);

}  // namespace nearopt::io
