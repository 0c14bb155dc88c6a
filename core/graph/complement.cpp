#include "core/graph/complement.hpp"

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/graph/simplify.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt {

void require_room_for_complement(double vertices) {
  if (vertices * (vertices - 1) / 2 <= 2.0 * max_edges) return;
  throw InputError("with " + with_commas(vertices) + " vertices, the complement is past the limit of " +
                   with_commas(max_edges) + " edges");
}

void complement(Graph& graph) {
  const double missing = graph.vertex_count * (graph.vertex_count - 1.0) / 2 - graph.edge_count();
  if (missing > max_edges) {
    throw InputError("the complement has " + with_commas(missing) + " edges, past the limit of " +
                     with_commas(max_edges));
  }
  // The complement has no sides, so its edges run from their lower vertex.
  graph.sides.clear();
  std::vector<std::string> no_notes;
  simplify(graph, KeepParallel::heaviest, no_notes);

  std::vector<Edge> edges;
  edges.reserve(static_cast<std::size_t>(missing));
  auto present = graph.edges.begin();
  for (Vertex from = 0; from < graph.vertex_count; ++from) {
    for (Vertex to = from + 1; to < graph.vertex_count; ++to) {
      if (present != graph.edges.end() && present->from == from && present->to == to) {
        ++present;
      } else {
        edges.push_back({from, to});
      }
    }
  }
  graph.edges = std::move(edges);
}

}  // namespace nearopt
