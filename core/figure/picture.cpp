#include "core/figure/picture.hpp"

#include <algorithm>

namespace nearopt::figure {

Picture make_picture(const Instance& instance) {
  Picture picture;
  picture.graph.vertex_count = instance.graph.vertex_count;
  picture.edge_count = instance.graph.edge_count();
  return picture;
}

PictureSolution picture_solution(const Instance& instance, const Solution& solution) {
  // A simplified graph's edges are sorted by their ends.
  Solution ids = solution;
  std::sort(ids.begin(), ids.end());
  PictureSolution shown;
  for (const EdgeId id : ids) shown.edges.push_back(instance.graph.edges[id]);
  return shown;
}

}  // namespace nearopt::figure
