#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "core/graph/graph.hpp"

namespace nearopt {

struct Neighbor {
  Vertex vertex;
  EdgeId edge;
};

// Told of the work done in a long set-up, so that a time limit can interrupt it. See Run::meter().
using WorkMeter = std::function<void(std::size_t)>;

// The neighbours of every vertex, in one flat array and in edge order.
class Adjacency {
 public:
  // An undirected graph lists each edge at both ends, whichever way is asked for.
  enum class Way { outgoing, incoming };

  explicit Adjacency(const Graph& graph, const WorkMeter& meter = {}, Way way = Way::outgoing);

  [[nodiscard]] std::span<const Neighbor> operator[](Vertex vertex) const {
    return {neighbors_.data() + start_[vertex], degree(vertex)};
  }
  [[nodiscard]] std::uint32_t degree(Vertex vertex) const { return start_[vertex + 1] - start_[vertex]; }

 private:
  std::vector<std::uint32_t> start_;
  std::vector<Neighbor> neighbors_;
};

// In a simplified graph, the edges stored as leaving v are those from offsets[v] up to offsets[v + 1].
// For a directed graph or the left side of a bipartite one, that is all of its adjacency. O(n log degree).
std::vector<EdgeId> edge_offsets(const Graph& graph);

}  // namespace nearopt
