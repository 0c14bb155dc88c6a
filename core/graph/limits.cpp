#include "core/graph/limits.hpp"

#include "core/graph/input_error.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt {

void require_size(double vertices, double edges) {
  if (vertices > max_vertices) {
    throw InputError(with_commas(vertices) + " vertices are past the limit of " + with_commas(max_vertices));
  }
  if (edges > max_edges) {
    throw InputError(with_commas(edges) + " edges are past the limit of " + with_commas(max_edges));
  }
}

void require_file_size(double bytes) {
  if (bytes <= max_file_bytes) return;
  throw InputError("the file is past the limit of " + std::to_string(max_file_bytes >> 20U) + " MB");
}

}  // namespace nearopt
