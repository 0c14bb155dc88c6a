#include "core/graph/simplify.hpp"

#include <algorithm>
#include <utility>

#include "core/numeric/number_text.hpp"

namespace nearopt {
namespace {

std::uint64_t ends_key(const Edge& edge) { return std::uint64_t{edge.from} << 32U | edge.to; }

void orient(Graph& graph) {
  for (Edge& edge : graph.edges) {
    const bool backwards = graph.sides.empty() ? edge.from > edge.to : graph.sides[edge.from] == Side::right;
    if (backwards) std::swap(edge.from, edge.to);
  }
}

std::size_t merge_parallel_edges(std::vector<Edge>& edges, KeepParallel keep) {
  std::size_t kept = 0;
  for (const Edge& edge : edges) {
    if (kept == 0 || ends_key(edges[kept - 1]) != ends_key(edge)) {
      edges[kept++] = edge;
      continue;
    }
    double& weight = edges[kept - 1].weight;
    weight = keep == KeepParallel::heaviest ? std::max(weight, edge.weight) : std::min(weight, edge.weight);
  }
  const std::size_t dropped = edges.size() - kept;
  edges.resize(kept);
  return dropped;
}

}  // namespace

void simplify(Graph& graph, KeepParallel keep, std::vector<std::string>& notes) {
  auto& edges = graph.edges;
  const std::size_t loops = std::erase_if(edges, [](const Edge& edge) { return edge.from == edge.to; });
  if (loops > 0) notes.push_back(counted(loops, "self-loop") + " dropped");

  if (!graph.directed) orient(graph);
  const auto by_ends = [](const Edge& a, const Edge& b) { return ends_key(a) < ends_key(b); };
  if (!std::is_sorted(edges.begin(), edges.end(), by_ends)) std::sort(edges.begin(), edges.end(), by_ends);

  const std::size_t parallel = merge_parallel_edges(edges, keep);
  if (parallel > 0) {
    notes.push_back(counted(parallel, graph.directed ? "parallel arc" : "parallel edge") + " dropped; the " +
                    (keep == KeepParallel::heaviest ? "heaviest" : "lightest") + " of each group stays");
  }
}

}  // namespace nearopt
