#pragma once

#include "core/io/read_graph.hpp"

namespace nearopt::io {

// The exchange format of Boisvert, Pozo and Remington: real, integer and pattern matrices, sparse or dense.
bool is_matrix_market(std::string_view text);
Reading read_matrix_market(std::string_view text, const ReadOptions& options);

// In the files that we write, this comment tells a square matrix of two sides from an adjacency matrix.
inline constexpr std::string_view two_sided_comment = "\n% rows against columns\n";

}  // namespace nearopt::io
