#include "core/graph/adjacency.hpp"

#include <algorithm>
#include <numeric>

namespace nearopt {

Adjacency::Adjacency(const Graph& graph, const WorkMeter& meter, Way way) : start_(graph.vertex_count + 1) {
  constexpr EdgeId batch = 1U << 14U;
  const bool forward = !graph.directed || way == Way::outgoing;
  const bool backward = !graph.directed || way == Way::incoming;
  const auto for_each_end = [&](auto visit) {
    for (EdgeId id = 0; id < graph.edge_count(); ++id) {
      if (id % batch == batch - 1 && meter) meter(batch);
      const Edge& edge = graph.edges[id];
      if (forward) visit(edge.from, Neighbor{edge.to, id});
      if (backward) visit(edge.to, Neighbor{edge.from, id});
    }
  };

  for_each_end([&](Vertex vertex, Neighbor) { ++start_[vertex + 1]; });
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  // Clearing a large array at once would outlast a short time limit.
  neighbors_.reserve(start_.back());
  while (neighbors_.size() < start_.back()) {
    neighbors_.resize(std::min<std::size_t>(start_.back(), neighbors_.size() + batch));
    if (meter) meter(batch);
  }
  std::vector<std::uint32_t> next(start_.begin(), start_.end() - 1);
  for_each_end([&](Vertex vertex, Neighbor neighbor) { neighbors_[next[vertex]++] = neighbor; });
}

std::vector<EdgeId> edge_offsets(const Graph& graph) {
  std::vector<EdgeId> offsets(graph.vertex_count + 1);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    // Galloping, so that a sparse graph is read in order.
    const auto first = graph.edges.begin() + offsets[vertex];
    const std::ptrdiff_t remaining = graph.edges.end() - first;
    std::ptrdiff_t reach = 1;
    while (reach < remaining && first[reach].from == vertex) reach *= 2;
    const auto last = first + std::min(reach, remaining);
    const auto end = std::partition_point(first, last, [&](const Edge& edge) { return edge.from == vertex; });
    offsets[vertex + 1] = static_cast<EdgeId>(end - graph.edges.begin());
  }
  return offsets;
}

}  // namespace nearopt
