#include "core/io/attributed/spelling.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "core/numeric/number_text.hpp"

namespace nearopt::io {

bool has_repeated_name(const std::vector<std::string>& names, const std::vector<Side>& sides) {
  std::array<std::unordered_set<std::string_view>, 2> seen;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!seen[sides.empty() || sides[i] == Side::left ? 0 : 1].insert(names[i]).second) return true;
  }
  return false;
}

bool has_parallel_edges(const Graph& graph) {
  std::vector<std::pair<Vertex, Vertex>> ends;
  ends.reserve(graph.edges.size());
  for (const Edge& edge : graph.edges) {
    const Vertex first = graph.directed ? edge.from : std::min(edge.from, edge.to);
    ends.emplace_back(first, edge.other(first));
  }
  std::sort(ends.begin(), ends.end());
  return std::adjacent_find(ends.begin(), ends.end()) != ends.end();
}

std::string coordinate_text(float coordinate) {
  for (int digits = 6; digits <= 9; ++digits) {
    std::string text = rounded_text(coordinate, digits);
    if (static_cast<float>(parse_number(text).value_or(0)) == coordinate) return text;
  }
  return number_text(coordinate);
}

}  // namespace nearopt::io
