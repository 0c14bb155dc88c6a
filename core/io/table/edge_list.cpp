// Edge lists: one edge a row, under an optional header or Sedgewick's lines of counts.
#include <algorithm>

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/table/edge_columns.hpp"
#include "core/io/text.hpp"
#include "core/io/vertex_names.hpp"
#include "core/io/write_graph.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

struct CountLines {
  std::size_t rows = 0;
  std::optional<std::uint64_t> vertices;
  std::optional<std::uint64_t> edges;
};

// "n m" on one line looks like an edge, so the rest of the file must bear it out.
bool is_count_pair(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  const Row& first = table.head()[0];
  const auto vertices = whole_number(first.cell(0));
  const auto edges = whole_number(first.cell(1));
  if (first.width() != 2 || !vertices || !edges || table.head().size() < 2) return false;
  RowReader reader = table.rows();
  Row row;
  reader.next_filled(row);
  std::uint64_t rows = 0;
  bool all_weighted = true;
  for (; reader.next_filled(row); ++rows) {
    if (whole_number(row.cell(0)) > vertices || whole_number(row.cell(1)) > vertices) return false;
    all_weighted = all_weighted && row.width() == 3;
  }
  if (rows != edges || (!all_weighted && options.format == "edge-list")) return false;
  if (!all_weighted && options.format.empty()) {
    notes.push_back("line " + std::to_string(first.line) +
                    " was read as the numbers of vertices and edges; if it is an edge, set the format to edge-list");
  }
  return true;
}

CountLines find_count_lines(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  const std::vector<Row>& head = table.head();
  if (table.text().starts_with(edge_list_banner) || (!options.header.empty() && options.format != "sedgewick"))
    return {};
  if (is_count_pair(table, options, notes)) return {1, whole_number(head[0].cells[0]), whole_number(head[0].cells[1])};
  const auto lone_number = [&](std::size_t index) {
    return index < head.size() && head[index].width() == 1 ? whole_number(head[index].cells[0]) : std::nullopt;
  };
  if (!lone_number(0)) return {};
  return {lone_number(1) ? 2U : 1U, lone_number(0), lone_number(1)};
}

// The weight in NetworkX's "{'weight': 3}", or nothing.
std::string_view weight_attribute(std::string_view attributes, const std::string& name) {
  const std::string key = "'" + name + "':";
  const std::size_t at = attributes.find(key);
  if (at == std::string_view::npos) return {};
  attributes.remove_prefix(at + key.size());
  if (trimmed(attributes).starts_with("np.")) attributes.remove_prefix(attributes.find('(') + 1);
  return trimmed(attributes.substr(0, attributes.find_first_of(",})")));
}

void apply_counts(const CountLines& counts, const ReadOptions& options, Reading& reading) {
  Graph& graph = reading.graph;
  if (counts.edges && *counts.edges != graph.edges.size()) {
    reading.notes.push_back(miscount_note(*counts.edges, graph));
  }
  if (counts.vertices && !options.sides_from_columns && number_vertices(graph, *counts.vertices)) return;
  sort_numbered_vertices(graph);
  if (counts.vertices && *counts.vertices != graph.vertex_count) {
    reading.notes.push_back("the file announces " + counted(*counts.vertices, "vertex", "vertices") + " but names " +
                            with_commas(graph.vertex_count) + "; those named are used");
  }
}

void require_edge_shape(const Row& row, const EdgeColumns& columns) {
  if (row.width() > columns.count) {
    throw InputError(
        row.line,
        "there are " + counted(row.width(), "field") + ", but " +
            (columns.has_header
                 ? "the header has " + with_commas(columns.count)
                 : "an edge is two names and a weight. Put a name with spaces in "
                   "quotes, add a header with Source, Target and Weight, or set weight to a column's number"));
  }
  if (row.cell(columns.source).empty()) throw InputError(row.line, "the edge's first vertex is missing");
  if (row.cell(columns.target).empty() && columns.weight && !row.cell(*columns.weight).empty()) {
    throw InputError(row.line, "the edge's second vertex is missing");
  }
}

}  // namespace

Reading read_edge_list(const Table& table, const ReadOptions& options) {
  Reading reading;
  Graph& graph = reading.graph;
  graph.directed = options.lines_are_arcs;
  const CountLines counts = find_count_lines(table, options, reading.notes);
  require_size(counts.vertices.value_or(0), counts.edges.value_or(0));
  const EdgeColumns columns = find_edge_columns(table, counts.rows, options, reading.notes);
  reading.weight_choices = columns.weight_choices;
  const std::size_t weight_column = columns.weight.value_or(columns.count);
  WeightReader weights(table.decimal_mark(weight_column, weight_column, reading.notes), reading.notes);
  VertexNames names(graph);
  const auto vertex = [&](std::string_view name, Side side) {
    return options.sides_from_columns ? names.vertex(name, side) : names.vertex(name);
  };

  // Growing by doubling would take up to three times the room.
  const std::size_t lines = 1 + std::count(table.text().begin(), table.text().end(), '\n');
  graph.edges.reserve(std::min(lines, max_edges));
  RowReader reader = table.rows();
  Row row;
  for (std::size_t skipped = 0; skipped < counts.rows + (columns.has_header ? 1 : 0); ++skipped)
    reader.next_filled(row);
  std::size_t unweighted = 0;
  std::size_t lone_vertices = 0;
  bool has_braces = false;
  while (reader.next_filled(row)) {
    require_edge_shape(row, columns);
    const Vertex from = vertex(row.cell(columns.source), Side::left);
    if (row.cell(columns.target).empty()) {
      ++lone_vertices;
      continue;
    }
    std::string_view weight = row.cell(weight_column);
    if (weight.starts_with('{')) {
      has_braces = true;
      weight = weight_attribute(weight, columns.weight_key);
    }
    unweighted += weight.empty() ? 1 : 0;
    graph.edges.push_back(
        {from, vertex(row.cell(columns.target), Side::right), weight.empty() ? 1 : weights.read(weight, row.line)});
    require_size(0, graph.edges.size());
  }

  const bool weighted = unweighted < graph.edges.size();
  if (weighted && unweighted > 0)
    reading.notes.push_back(counted(unweighted, "edge has", "edges have") + " no weight, and got 1");
  if (lone_vertices > 0 && !table.text().starts_with(edge_list_banner)) {
    reading.notes.push_back(counted(lone_vertices, "line") + " with a single name read as a vertex without an edge");
  }
  apply_counts(counts, options, reading);
  const std::string origin = has_braces ? "attribute " + columns.weight_key : "column " + columns.weight_name;
  reading.description = std::string(counts.rows > 0 ? "edge list with counts, " : "edge list, ") +
                        (weighted ? "weights from " + origin : "unweighted") +
                        (graph.directed ? ", each line an arc" : "");
  return reading;
}

}  // namespace nearopt::io
