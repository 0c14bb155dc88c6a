#include "core/io/read_graph.hpp"

#include "core/catalog/parameter.hpp"
#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/attributed/formats.hpp"
#include "core/io/dimacs.hpp"
#include "core/io/table/table.hpp"
#include "core/io/text.hpp"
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

Reading read_table(std::string_view text, const ReadOptions& options, std::vector<std::string>& notes) {
  std::string storage;
  if (is_bracketed(text)) text = storage = without_brackets(text);
  const Table table(text, notes);
  const bool matrix = options.format.empty() ? is_matrix(table, options, notes) : options.format == "matrix";
  return matrix ? read_matrix(table, options) : read_edge_list(table, options);
}

}  // namespace

const std::vector<Format>& readable_formats() {
  static const std::vector<Format> formats{{"edge-list", "Edge list"},
                                           {"sedgewick", "Edge list with counts"},
                                           {"matrix", "Matrix"},
                                           {"dimacs", "DIMACS"},
                                           {"node-link", "Node-link JSON"}};
  return formats;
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
  if (bytes.size() > max_file_bytes) {
    throw InputError("the file is past the limit of " + std::to_string(max_file_bytes >> 20U) + " MB");
  }
  std::string storage;
  std::vector<std::string> notes;
  const std::string_view text = decode_text(bytes, storage, notes);
  const bool dimacs = options.format.empty() ? is_dimacs(text) : options.format == "dimacs";
  const bool json = options.format.empty() ? is_node_link(text) : options.format == "node-link";
  Reading reading = json     ? read_node_link(text, options)
                    : dimacs ? read_dimacs(text)
                             : read_table(text, options, notes);
  reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
  return reading;
}

}  // namespace nearopt::io
