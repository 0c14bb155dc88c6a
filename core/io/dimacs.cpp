#include "core/io/dimacs.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/text.hpp"
#include "core/io/weight_reader.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

// The words of each line that is neither blank nor a comment.
class DimacsLines {
 public:
  explicit DimacsLines(std::string_view text) : rest_(text) {}

  bool next() {
    for (words.clear(); words.empty() && !rest_.empty(); ++number) {
      std::string_view line = rest_.substr(0, rest_.find('\n'));
      rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
      line = trimmed(line.substr(0, line.find('#')));
      if (line.find_first_of("cC%") == 0) continue;
      // A spreadsheet pads short rows with its separator.
      line = line.substr(0, line.find_last_not_of(",;") + 1);
      const char* gaps = line.find_first_of(",;") == 1 ? " \t,;" : " \t";
      while (!line.empty()) {
        words.push_back(line.substr(0, line.find_first_of(gaps)));
        line = trimmed(line.substr(std::min(words.back().size() + 1, line.size())));
      }
    }
    return !words.empty();
  }

  // The line's kind, in lower case. 0 if its first word is no single letter.
  [[nodiscard]] int letter() const {
    return !words.empty() && words[0].size() == 1 ? std::tolower(static_cast<unsigned char>(words[0][0])) : 0;
  }

  std::vector<std::string_view> words;
  std::size_t number = 0;

 private:
  std::string_view rest_;
};

constexpr std::array<std::string_view, 6> graph_kinds{"edge", "edges", "col", "clq", "sp", "asn"};
constexpr std::array<std::string_view, 6> other_kinds{"max", "min", "cnf", "tw", "td", "ds"};

bool is_among(std::string_view word, const std::array<std::string_view, 6>& kinds) {
  return std::find(kinds.begin(), kinds.end(), lowercase(word)) != kinds.end();
}

// Vertices are numbers here and not names, so zeros may pad them.
std::optional<std::uint64_t> padded_number(std::string_view word) {
  while (word.size() > 1 && word.front() == '0') word.remove_prefix(1);
  return whole_number(word);
}

bool is_problem_line(const DimacsLines& line) {
  return line.words.size() == 4 && line.letter() == 'p' && padded_number(line.words[2]) && padded_number(line.words[3]);
}

// Moves to where the problem line should be, past a title that lacks its "c". Answers the title's line number, or 0.
std::size_t skip_title(DimacsLines& line) {
  if (!line.next() || line.letter() == 'p') return 0;
  DimacsLines second = line;
  return second.next() && second.letter() == 'p' && line.letter() == 0 ? std::exchange(line, second).number : 0;
}

Vertex dimacs_vertex(const DimacsLines& line, std::size_t index, const Graph& graph) {
  const std::uint64_t number = padded_number(line.words[index]).value_or(0);
  if (number >= 1 && number <= graph.vertex_count) return static_cast<Vertex>(number - 1);
  throw InputError(line.number, in_quotes(line.words[index]) + " is not a vertex: they are numbered 1 to " +
                                    with_commas(graph.vertex_count));
}

Edge dimacs_edge(const DimacsLines& line, const Graph& graph, WeightReader& weights) {
  if (line.words.size() != 3 && line.words.size() != 4) {
    throw InputError(line.number, "an edge is its letter, two vertices and perhaps a weight, but this line has " +
                                      counted(line.words.size(), "field"));
  }
  return {dimacs_vertex(line, 1, graph), dimacs_vertex(line, 2, graph),
          line.words.size() == 4 ? weights.read(line.words[3], line.number) : 1};
}

}  // namespace

bool is_dimacs(std::string_view text) {
  DimacsLines line(text);
  skip_title(line);
  if (line.letter() != 'p' || line.words.size() < 2) return false;
  if (!is_among(line.words[1], graph_kinds) && !is_among(line.words[1], other_kinds)) return false;
  // A damaged problem line is still one if edges follow: as an edge list, "e 1 2" would join e to 1.
  return is_problem_line(line) || (line.next() && (line.letter() == 'e' || line.letter() == 'a'));
}

Reading read_dimacs(std::string_view text) {
  DimacsLines line(text);
  const std::size_t title = skip_title(line);
  if (!is_problem_line(line)) {
    throw InputError(std::max<std::size_t>(line.number, 1), "a DIMACS file starts with a line like \"p edge 5 8\"");
  }
  const std::string kind = lowercase(line.words[1]);
  if (!is_among(kind, graph_kinds)) {
    throw InputError(line.number, "DIMACS " + in_quotes("p " + kind) + " is not read; only edge, col, sp and asn are");
  }
  const std::uint64_t vertices = padded_number(line.words[2]).value_or(0);
  const std::uint64_t edges = padded_number(line.words[3]).value_or(0);
  require_size(vertices, edges);

  Reading reading{.graph = {.vertex_count = static_cast<Vertex>(vertices), .directed = kind == "sp", .first_number = 1},
                  .description = "DIMACS " + kind};
  Graph& graph = reading.graph;
  if (title > 0) reading.notes.push_back("line " + std::to_string(title) + " skipped as a title");
  if (kind == "asn") graph.sides.resize(vertices, Side::right);
  WeightReader weights(DecimalMark::point, reading.notes);
  std::size_t ignored = 0;
  while (line.next()) {
    const int letter = line.letter();
    if (letter == 'e' || letter == 'a') {
      const Edge& edge = graph.edges.emplace_back(dimacs_edge(line, graph, weights));
      require_size(0, graph.edges.size());
      if (kind == "asn" && graph.sides[edge.from] == graph.sides[edge.to]) {
        throw InputError(line.number, "this arc stays on one side; the \"n\" lines above it must list the left side");
      }
    } else if (letter == 'n' && kind == "asn") {
      if (line.words.size() < 2 || !graph.edges.empty()) {
        throw InputError(line.number, "an \"n\" line names one vertex of the left side, and comes before the arcs");
      }
      graph.sides[dimacs_vertex(line, 1, graph)] = Side::left;
    } else if (letter == 'n' || letter == 'v' || letter == 'd' || letter == 'x') {
      ++ignored;
    } else {
      throw InputError(line.number, "a line of a DIMACS graph cannot start with " + in_quotes(line.words[0]));
    }
  }
  if (ignored > 0) reading.notes.push_back(counted(ignored, "line") + " of vertex weights or geometry ignored");
  if (edges != graph.edges.size()) reading.notes.push_back(miscount_note(edges, graph));
  return reading;
}

}  // namespace nearopt::io
