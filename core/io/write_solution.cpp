#include "core/io/write_solution.hpp"

#include "core/io/table_writer.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

std::string matching_csv(const Graph& graph, const Solution& edges) {
  TableWriter table(TableFormat::csv, {{"Source"}, {"Target"}, {"Weight", true}});
  for (const EdgeId id : edges) {
    const Edge& edge = graph.edges[id];
    table.add_row({graph.name(edge.from), graph.name(edge.to), number_text(edge.weight)});
  }
  return std::move(table).finish();
}

std::string set_csv(const Graph& graph, const Solution& vertices) {
  TableWriter table(TableFormat::csv, {{"Vertex"}});
  for (const Vertex vertex : vertices) table.add_row({graph.name(vertex)});
  return std::move(table).finish();
}

std::string path_csv(const Graph& graph, const Solution& path) {
  TableWriter table(TableFormat::csv, {{"Step", true}, {"Vertex"}, {"Weight", true}});
  for (std::size_t step = 0; step < path.size(); ++step) {
    const auto arc = step == 0 ? std::nullopt : graph.find_edge(path[step - 1], path[step]);
    table.add_row({std::to_string(step), graph.name(path[step]), arc ? number_text(graph.edges[*arc].weight) : ""});
  }
  return std::move(table).finish();
}

}  // namespace

std::string write_solution_csv(const Instance& instance, const Solution& solution) {
  const SolutionKind kind = instance.problem->solution_kind;
  if (kind == SolutionKind::edges) return matching_csv(instance.graph, solution);
  return kind == SolutionKind::vertices ? set_csv(instance.graph, solution) : path_csv(instance.graph, solution);
}

}  // namespace nearopt::io
