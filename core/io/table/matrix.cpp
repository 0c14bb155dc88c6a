// Matrices, with or without labels: rows against columns for a two-sided problem, else adjacency.
#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/matrix_graph.hpp"
#include "core/io/table/table.hpp"
#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

struct Labelling {
  bool header = false;
  bool label_column = false;
};

using Cells = std::vector<std::string_view>;

// A mistyped number among numbers is no label, and neither is a lone "1O".
bool are_labels(const Cells& cells) {
  const auto is_name = [](std::string_view cell) { return is_label(cell) && (cell.size() > 2 || !is_digit(cell[0])); };
  const auto names = std::count_if(cells.begin(), cells.end(), is_name);
  const auto labels = std::count_if(cells.begin(), cells.end(), is_label);
  return (names > 0 || labels > 1) && labels > std::count_if(cells.begin(), cells.end(), looks_numeric);
}

// "about 3", "#DIV/0!", "n/a" or digits of another script: a weight gone wrong, which deserves an error.
bool is_broken_number(std::string_view cell) {
  const std::string word = lowercase(cell);
  return std::any_of(cell.begin(), cell.end(), is_digit) || cell.starts_with('#') || cell.starts_with("\xEF\xBC") ||
         word == "n/a" || word == "na" || word == "null" || word == "none" || word == "?";
}

bool count_up(const Cells& cells) {
  const auto first = cells.empty() ? std::nullopt : whole_number(cells[0]);
  if (!first || *first > 1 || cells.size() < 2) return false;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (whole_number(cells[i]) != *first + i) return false;
  }
  return true;
}

Labelling find_labelling(const Table& table, std::vector<std::string>& notes) {
  const std::vector<Row>& head = table.head();
  const Row& first = head[0];
  if (head.size() == 1) return {.label_column = are_labels({first.cells[0]})};
  const std::string_view corner = first.cells[0];
  const Cells top(first.cells.begin() + 1, first.cells.begin() + std::max<std::size_t>(1, first.width()));
  Cells side;
  for (std::size_t i = 1; i < head.size(); ++i) side.push_back(head[i].cells[0]);

  const bool lacks_corner = first.cells.size() + 1 == head[1].cells.size();
  if (are_labels(top)) return {true, are_labels(side) || corner.empty() || lacks_corner};
  if (top.empty()) return {are_labels({corner}), lacks_corner};
  if (are_labels(side) && (corner.empty() || lacks_corner)) return {true, true};

  // Numbers as labels, as pandas and many a spreadsheet have them.
  const bool named_corner = is_label(corner) && !is_broken_number(corner);
  const bool numbered = are_labels(side) ? count_up(top) && side.size() == top.size()
                                         : named_corner || ((corner.empty() || lacks_corner) && count_up(side) &&
                                                            count_up(lacks_corner ? first.cells : top));
  const std::string line = "line " + std::to_string(first.line);
  if (numbered) notes.push_back(line + " and the first column were read as labels");
  if (!numbered && corner.empty() && std::all_of(side.begin(), side.end(), looks_numeric) &&
      std::all_of(top.begin(), top.end(), looks_numeric)) {
    notes.push_back(line + " and the first column were read as weights; if they are labels, put a word in the corner");
  }
  return {numbered, numbered || are_labels(side)};
}

// The user's word on the first row overrules the guess, and then only the first column is judged.
Labelling choose_labelling(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  if (options.header.empty()) return find_labelling(table, notes);
  const std::vector<Row>& head = table.head();
  const bool header = options.header == "yes";
  if (header && head.size() == 1) throw InputError(head[0].line, "there is a header, but no row below it");
  Cells side;
  for (std::size_t i = header ? 1 : 0; i < head.size(); ++i) side.push_back(head[i].cells[0]);
  if (!header) return {false, are_labels(side)};
  std::vector<std::string> unused;
  return {true, are_labels(side) || head[0].cells[0].empty() || head[0].cells.size() + 1 == head[1].cells.size() ||
                    find_labelling(table, unused).label_column};
}

void add_label(std::vector<std::string>& labels, std::unordered_set<std::string_view>& seen, std::string_view label,
               std::size_t line) {
  if (label.empty()) throw InputError(line, "a label is missing");
  if (!seen.insert(label).second) throw InputError(line, "the label " + in_quotes(label) + " is used twice");
  labels.emplace_back(label);
}

void add_cell(Matrix& matrix, std::size_t row, std::size_t column, std::string_view cell, std::size_t line,
              WeightReader& weights) {
  if (is_forbidden_mark(cell)) return;
  matrix.cells.push_back({static_cast<Vertex>(row), static_cast<Vertex>(column), weights.read(cell, line)});
}

// The cells may wrap over lines anywhere.
Matrix read_declared(const Table& table, MatrixSize size, std::vector<std::string>& notes) {
  require_size(size.rows + size.columns, static_cast<double>(size.rows) * size.columns);
  Matrix matrix{size.rows, size.columns};
  matrix.cells.reserve(size.rows * size.columns);
  WeightReader weights(table.decimal_mark(0, SIZE_MAX, notes), notes);
  RowReader reader = table.rows();
  Row row;
  reader.next_filled(row);
  for (std::size_t index = 0; reader.next_filled(row);) {
    for (const std::string_view cell : row.cells) {
      add_cell(matrix, index / size.columns, index % size.columns, cell, row.line, weights);
      ++index;
    }
  }
  return matrix;
}

struct Extent {
  std::size_t filled_rows = 0;
  std::size_t all_rows = 0;  // Rows of empty cells too.
  std::size_t width = 0;     // Up to the last column that holds anything.
};

Extent measure_rows(RowReader reader) {
  Extent extent;
  for (Row row; reader.next(row); ++extent.all_rows) {
    extent.filled_rows += row.width() > 0 ? 1 : 0;
    extent.width = std::max(extent.width, row.width());
  }
  return extent;
}

Matrix read_grid(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  const Labelling labelling = choose_labelling(table, options, notes);
  const std::size_t first_column = labelling.label_column ? 1 : 0;
  RowReader reader = table.rows();
  Row row;
  Matrix matrix;
  if (labelling.header) {
    reader.next_filled(row);
    const bool lacks_corner = row.cells.size() + 1 == table.head()[1].cells.size() && !row.cells[0].empty();
    std::unordered_set<std::string_view> seen;
    for (std::size_t column = lacks_corner ? 0 : first_column; column < row.width(); ++column) {
      add_label(matrix.column_labels, seen, row.cells[column], row.line);
    }
  }
  const Extent extent = measure_rows(reader);
  const Row& model = table.head()[0];
  // Without labels, a row of empty cells is a vertex with no edges if that makes the matrix square.
  const bool labelled = labelling.header || labelling.label_column;
  const bool keep_empty_rows = !labelled && extent.all_rows == model.cells.size();
  matrix.columns = labelling.header                        ? matrix.column_labels.size()
                   : keep_empty_rows && !options.two_sided ? model.cells.size()
                                                           : std::min(model.cells.size(), extent.width) - first_column;
  require_size(extent.filled_rows + matrix.columns, static_cast<double>(extent.filled_rows) * matrix.columns);
  matrix.cells.reserve(extent.filled_rows * matrix.columns);

  WeightReader weights(table.decimal_mark(first_column, SIZE_MAX, notes), notes);
  std::unordered_set<std::string_view> seen;
  for (; keep_empty_rows ? reader.next(row) : reader.next_filled(row); ++matrix.rows) {
    const std::size_t end = first_column + matrix.columns;
    if (row.width() > 0 && (row.cells.size() < end || row.width() > end)) {
      throw InputError(row.line, "this row has " + counted(row.cells.size() - first_column, "cell") + ", but line " +
                                     std::to_string(model.line) + " has " + with_commas(matrix.columns));
    }
    if (labelling.label_column) add_label(matrix.row_labels, seen, row.cells[0], row.line);
    for (std::size_t column = 0; column < matrix.columns; ++column) {
      add_cell(matrix, matrix.rows, column, row.cell(first_column + column), row.line, weights);
    }
  }
  return matrix;
}

void note_totals(const std::vector<std::string>& labels, std::vector<std::string>& notes) {
  const std::string last = labels.empty() ? "" : lowercase(labels.back());
  if (last == "total" || last == "totals" || last == "sum" || last == "grand total") {
    notes.push_back(in_quotes(labels.back()) + " was read as a vertex; if it holds a spreadsheet's sums, delete it");
  }
}

// The columns may list the vertices in another order than the rows.
void align_columns_with_rows(Matrix& matrix, const std::string& advice) {
  if (matrix.row_labels.empty() || matrix.column_labels.empty() || matrix.row_labels == matrix.column_labels) return;
  std::unordered_map<std::string_view, Vertex> row_of;
  for (Vertex row = 0; row < matrix.rows; ++row) row_of[matrix.row_labels[row]] = row;
  std::vector<Vertex> vertex_of;
  for (const std::string& label : matrix.column_labels) {
    if (row_of.count(label) == 0)
      throw InputError("the column " + in_quotes(label) + " has no row of that name" + advice);
    vertex_of.push_back(row_of[label]);
  }
  for (Edge& cell : matrix.cells) cell.to = vertex_of[cell.to];
}

Graph adjacency_graph(Matrix matrix) {
  const std::string advice = ", so this is no adjacency matrix. " + std::string(assignment_advice);
  if (matrix.rows != matrix.columns) {
    throw InputError("the matrix has " + counted(matrix.rows, "row") + " and " + counted(matrix.columns, "column") +
                     advice);
  }
  align_columns_with_rows(matrix, advice);
  std::erase_if(matrix.cells, [](const Edge& cell) { return cell.weight == 0; });
  Graph graph{.vertex_count = static_cast<Vertex>(matrix.rows),
              .edges = std::move(matrix.cells),
              .directed = true,
              .names = std::move(matrix.row_labels.empty() ? matrix.column_labels : matrix.row_labels),
              .first_number = 1};
  merge_mirrored_arcs(graph);
  return graph;
}

}  // namespace

std::optional<std::size_t> trailing_label_column(const Table& table) {
  const std::vector<Row>& head = table.head();
  const std::size_t width = head.back().width();
  if (head.size() < 2 || width < 2) return std::nullopt;
  // The first row may be a header, which says nothing about the columns below it.
  const bool header = is_label(head[0].cells[0]) || head[0].width() < width || !is_label(head[0].cell(width - 1));
  Cells first;
  Cells last;
  for (std::size_t i = header ? 1 : 0; i < head.size(); ++i) {
    first.push_back(head[i].cells[0]);
    last.push_back(head[i].cell(width - 1));
  }
  const auto is_name = [](std::string_view cell) { return is_label(cell) && !is_digit(cell[0]) && cell[0] != '#'; };
  const bool all_names = last.size() > 1 && std::all_of(last.begin(), last.end(), is_name);
  return all_names && !are_labels(first) ? std::optional(width - 1) : std::nullopt;
}

std::optional<MatrixSize> declared_matrix_size(const Table& table) {
  const std::vector<Row>& head = table.head();
  const Row& first = head[0];
  if (head.size() < 2 || first.cells.size() > 2) return std::nullopt;
  const auto rows = whole_number(first.cells.front());
  const auto columns = whole_number(first.cells.back());
  // A first row as wide as the second is data.
  if (!rows || !columns || first.cells.size() == head[1].cells.size()) return std::nullopt;
  RowReader reader = table.rows();
  Row row;
  reader.next_filled(row);
  double cells = 0;
  while (reader.next_filled(row)) cells += row.cells.size();
  if (cells != static_cast<double>(*rows) * static_cast<double>(*columns)) return std::nullopt;
  return MatrixSize{static_cast<std::size_t>(*rows), static_cast<std::size_t>(*columns)};
}

Reading read_matrix(const Table& table, const ReadOptions& options) {
  Reading reading;
  const auto size = options.header.empty() ? declared_matrix_size(table) : std::nullopt;
  Matrix matrix = size ? read_declared(table, *size, reading.notes) : read_grid(table, options, reading.notes);
  note_totals(matrix.row_labels, reading.notes);
  note_totals(matrix.column_labels, reading.notes);
  const bool labelled = !matrix.row_labels.empty() || !matrix.column_labels.empty();
  reading.description = std::to_string(matrix.rows) + " x " + std::to_string(matrix.columns) +
                        (options.two_sided ? " matrix of rows against columns" : " adjacency matrix") +
                        (labelled ? ", with labels" : "");
  reading.graph = options.two_sided ? rows_against_columns(std::move(matrix)) : adjacency_graph(std::move(matrix));
  return reading;
}

}  // namespace nearopt::io
