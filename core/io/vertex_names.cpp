#include "core/io/vertex_names.hpp"

#include <algorithm>
#include <numeric>

#include "core/graph/limits.hpp"
#include "core/io/text.hpp"

namespace nearopt::io {
namespace {

std::optional<std::vector<std::uint64_t>> names_as_numbers(const Graph& graph) {
  std::vector<std::uint64_t> numbers;
  for (const std::string& name : graph.names) {
    const auto number = whole_number(name);
    if (!number) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers;
}

template <class NewVertex>
void renumber_edges(Graph& graph, const NewVertex& new_vertex) {
  for (Edge& edge : graph.edges) edge = {new_vertex(edge.from), new_vertex(edge.to), edge.weight};
}

template <class Item>
void permute(std::vector<Item>& items, const std::vector<Vertex>& order) {
  if (items.empty()) return;
  std::vector<Item> permuted;
  permuted.reserve(items.size());
  for (const Vertex old : order) permuted.push_back(std::move(items[old]));
  items = std::move(permuted);
}

}  // namespace

Vertex VertexNames::intern(std::string_view name, Known& known) {
  const auto [entry, is_new] = known.try_emplace(name, graph_.vertex_count);
  if (is_new) {
    require_size(++graph_.vertex_count, 0);
    graph_.names.emplace_back(name);
  }
  return entry->second;
}

Vertex VertexNames::vertex(std::string_view name, Side side) {
  const Vertex found = intern(name, known_[static_cast<std::size_t>(side)]);
  graph_.sides.resize(graph_.vertex_count, side);
  return found;
}

void sort_numbered_vertices(Graph& graph) {
  const auto numbers = names_as_numbers(graph);
  if (!numbers || graph.names.empty()) return;
  std::vector<Vertex> order(graph.vertex_count);
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](Vertex v) {
    return std::pair(graph.sides.empty() ? Side::left : graph.sides[v], (*numbers)[v]);
  };
  std::stable_sort(order.begin(), order.end(), [&](Vertex a, Vertex b) { return key(a) < key(b); });
  std::vector<Vertex> place(order.size());
  for (Vertex i = 0; i < order.size(); ++i) place[order[i]] = i;
  renumber_edges(graph, [&](Vertex vertex) { return place[vertex]; });
  permute(graph.names, order);
  permute(graph.sides, order);
  permute(graph.positions, order);
}

bool number_vertices(Graph& graph, Vertex count) {
  const auto numbers = names_as_numbers(graph);
  if (!numbers) return false;
  const auto fit = [&](std::uint64_t first) {
    return std::all_of(numbers->begin(), numbers->end(), [&](std::uint64_t number) { return number - first < count; });
  };
  if (!fit(0) && !fit(1)) return false;
  graph.first_number = fit(0) ? 0 : 1;
  renumber_edges(graph, [&](Vertex vertex) { return static_cast<Vertex>((*numbers)[vertex] - graph.first_number); });
  graph.names.clear();
  graph.vertex_count = count;
  return true;
}

}  // namespace nearopt::io
