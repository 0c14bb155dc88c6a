#include "core/io/read_graph.hpp"

#include <algorithm>

#include "core/catalog/parameter.hpp"
#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/attributed/formats.hpp"
#include "core/io/dimacs.hpp"
#include "core/io/foreign_formats.hpp"
#include "core/io/matrix_market.hpp"
#include "core/io/table/table.hpp"
#include "core/io/text.hpp"
#include "core/io/weight_names.hpp"
#include "core/io/write_graph.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

// Rows in brackets, as Python and NumPy print them, become plain rows on the same lines where they can.
std::string without_brackets(std::string_view text) {
  std::string rows;
  bool between_rows = true;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '[' || letter == '(') {
      if (!rows.empty() && rows.back() != '\n') rows += '\n';
      between_rows = false;
    } else if (letter == ']' || letter == ')') {
      between_rows = true;
    } else if (between_rows ? letter == '\n' : letter != '\n') {
      rows += letter == '\'' ? '"' : letter;
    }
  }
  return rows;
}

bool is_bracketed(std::string_view text) {
  const std::size_t outer = text.find_first_not_of(" \t\n");
  if (outer == std::string_view::npos || text[outer] != '[') return false;
  const std::size_t inner = text.find_first_not_of(" \t\n", outer + 1);
  return inner != std::string_view::npos && (text[inner] == '[' || text[inner] == '(');
}

// For formats with one number an edge, which leave only the choice to ignore it.
void apply_weight_option(Reading& reading, const ReadOptions& options) {
  if (options.weight.empty()) return;
  if (options.weight != no_weights) throw no_such_weight("column or attribute", options.weight, {});
  for (Edge& edge : reading.graph.edges) edge.weight = 1;
  reading.description += ", unweighted";
}

Reading read_table(std::string_view text, const ReadOptions& given) {
  ReadOptions options = given;
  std::string storage;
  if (is_bracketed(text)) text = storage = without_brackets(text);
  std::vector<std::string> notes;
  Table table(text, options, notes);
  if (options.sides_from_columns && options.format.empty() && is_labelled_grid(table, options)) {
    options.sides_from_columns = false;
    options.two_sided = true;
  }
  const bool matrix = options.format.empty() ? is_matrix(table, options, notes) : options.format == "matrix";
  if (const auto column = matrix ? trailing_label_column(table) : std::nullopt) {
    table.bring_forward(*column);
    notes.emplace_back("the last column was read as the labels of a matrix's rows");
  }
  Reading reading = matrix ? read_matrix(table, options) : read_edge_list(table, options);
  if (matrix) apply_weight_option(reading, options);
  reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
  reading.is_table = true;
  return reading;
}

Reading read_dimacs_file(std::string_view text, const ReadOptions& options) {
  Reading reading = read_dimacs(text);
  const std::vector<Edge>& edges = reading.graph.edges;
  if (options.weight.empty()) {
    const bool weighted = std::any_of(edges.begin(), edges.end(), [](const Edge& edge) { return edge.weight != 1; });
    reading.description += weighted ? ", weights from its lines" : ", unweighted";
  }
  apply_weight_option(reading, options);
  return reading;
}

Reading read_market_file(std::string_view text, const ReadOptions& options) {
  Reading reading = read_matrix_market(text, options);
  apply_weight_option(reading, options);
  return reading;
}

struct Reader {
  Format format;
  bool (*recognise)(std::string_view text);  // Null for tables, which are what is left.
  Reading (*read)(std::string_view text, const ReadOptions& options);
};

const std::vector<Reader>& readers() {
  static const std::vector<Reader> all{
      {{"edge-list", "Edge list"}, nullptr, read_table},
      {{"sedgewick", "Edge list with counts"}, nullptr, read_table},
      {{"matrix", "Matrix"}, nullptr, read_table},
      {{"dimacs", "DIMACS"}, is_dimacs, read_dimacs_file},
      {{"matrix-market", "Matrix Market"}, is_matrix_market, read_market_file},
      {{"graphml", "GraphML"}, is_graphml, read_graphml},
      {{"gml", "GML"}, is_gml, read_gml},
      {{"dot", "DOT"}, is_dot, read_dot},
      {{"node-link", "Node-link JSON"}, is_node_link, read_node_link},
  };
  return all;
}

const Reader& choose_reader(std::string_view text, const std::string& format) {
  // Under our own headings, a name may look like another format's first word.
  if (format.empty() && (text.starts_with(edge_list_banner) || text.starts_with(csv_header))) return readers().front();
  if (format.empty()) refuse_foreign_formats(text);
  for (const Reader& reader : readers()) {
    if (format.empty() ? reader.recognise != nullptr && reader.recognise(text) : reader.format.id == format)
      return reader;
  }
  return readers().front();
}

// Pasted text may come in the fences of a Markdown block. Its lines keep their numbers.
std::string_view without_fences(std::string_view text) {
  const std::size_t last = text.rfind("\n```");
  if (!text.starts_with("```") || last == std::string_view::npos) return text;
  if (text.find_first_not_of("` \t\n", last) != std::string_view::npos) return text;
  return text.substr(text.find('\n'), last + 1 - text.find('\n'));
}

}  // namespace

const std::vector<Format>& readable_formats() {
  static const std::vector<Format> formats = [] {
    std::vector<Format> list;
    for (const Reader& reader : readers()) list.push_back(reader.format);
    return list;
  }();
  return formats;
}

const std::vector<std::string>& separators() {
  static const std::vector<std::string> ids{"comma", "semicolon", "tab", "bar", "space"};
  return ids;
}

void require_format(const std::vector<Format>& formats, std::string_view id) {
  std::vector<std::string> ids;
  ids.reserve(formats.size());
  for (const Format& format : formats) ids.push_back(format.id);
  require_allowed(choice_parameter("format", "", ids, ""), id);
}

std::string miscount_note(double announced, const Graph& graph) {
  return "the file announces " + counted(announced, "edge") + " but lists " + with_commas(graph.edges.size());
}

Reading read_graph(std::string_view bytes, const ReadOptions& options) {
  if (!options.format.empty()) require_format(readable_formats(), options.format);
  require_file_size(static_cast<double>(bytes.size()));
  std::string storage;
  std::vector<std::string> notes;
  const std::string_view text = without_fences(decode_text(bytes, storage, notes));
  Reading reading = choose_reader(text, options.format).read(text, options);
  reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
  return reading;
}

}  // namespace nearopt::io
