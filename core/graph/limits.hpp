#pragma once

#include <cstddef>

namespace nearopt {

// WebAssembly addresses 4 GB. These keep a graph and one solver inside it.
inline constexpr std::size_t max_vertices = 4'000'000;
inline constexpr std::size_t max_edges = 20'000'000;
inline constexpr std::size_t max_file_bytes = 256U << 20U;
// A sum of max_vertices weights of this size is still a finite double.
inline constexpr double max_weight = 1e300;

// Throws an InputError that names the limit. Takes doubles, so that a claimed size cannot wrap around.
void require_size(double vertices, double edges);
void require_file_size(double bytes);

}  // namespace nearopt
