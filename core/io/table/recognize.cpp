// Tells a matrix from an edge list.
#include <algorithm>
#include <set>

#include "core/io/table/table.hpp"
#include "core/io/text.hpp"
#include "core/io/weight_names.hpp"
#include "core/io/write_graph.hpp"

namespace nearopt::io {
namespace {

bool is_symmetric_with_zero_diagonal(const std::vector<Row>& rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i].cell(i) != "0") return false;
    for (std::size_t j = 0; j < i; ++j) {
      if (rows[i].cell(j) != rows[j].cell(i)) return false;
    }
  }
  return true;
}

// Under a corner that is no number, the same labels along the top and down the side.
bool has_mirrored_labels(const std::vector<Row>& rows) {
  if (rows.size() < 3 || rows[0].width() != rows.size() || looks_numeric(rows[0].cell(0))) return false;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (rows[0].cell(i) != rows[i].cell(0) || is_label(rows[i].cell(1))) return false;
  }
  return true;
}

// Rows of two or three numbers, of which the first two could be vertices.
bool narrow_numbers_are_matrix(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  const std::vector<Row>& head = table.head();
  const auto has_width = [&](std::size_t width) {
    return std::all_of(head.begin(), head.end(), [&](const Row& row) { return row.width() == width; });
  };
  const bool square = head.size() > 1 && has_width(head.size());
  const bool matrix = square && (options.two_sided || is_symmetric_with_zero_diagonal(head));
  if (matrix) {
    notes.emplace_back("this could also be an edge list; to read it so, set the format to edge-list");
  } else if (square || (options.two_sided && (has_width(2) || has_width(3)))) {
    notes.emplace_back("this could also be a matrix; to read it so, set the format to matrix");
  }
  return matrix;
}

}  // namespace

bool is_labelled_grid(const Table& table, const ReadOptions& options) {
  const std::vector<Row>& head = table.head();
  const Row& header = head[0];
  if (!options.weight.empty() || options.header == "no" || head.size() < 3 || header.width() < 4) return false;
  if (has_edge_header(table) || likeliest_weight(header.cells) || !is_label(header.cell(1))) return false;
  std::set<std::string_view> names;
  return std::all_of(head.begin() + 1, head.end(), [&](const Row& row) {
    return is_label(row.cell(0)) && names.insert(row.cell(0)).second &&
           std::none_of(row.cells.begin() + 1, row.cells.end(), is_label);
  });
}

bool is_matrix(const Table& table, const ReadOptions& options, std::vector<std::string>& notes) {
  if (!options.weight.empty() && options.weight != no_weights) return false;
  if (options.sides_from_columns || (options.header != "no" && has_edge_header(table)) ||
      table.text().starts_with(edge_list_banner))
    return false;
  const std::vector<Row>& head = table.head();
  const Row& first = head[0];
  const auto body = head.begin() + (head.size() > 1 ? 1 : 0);
  const auto most_rows = [&](auto holds) { return 2 * std::count_if(body, head.end(), holds) > head.end() - body; };

  if (most_rows([](const Row& row) { return is_label(row.cell(1)); })) return false;
  if (has_mirrored_labels(head)) return true;
  if (most_rows([](const Row& row) { return row.cells.size() > 3 && row.width() > 1 && !row.cell(3).empty(); }))
    return true;
  if (declared_matrix_size(table)) {
    const bool like_edges = std::all_of(body, head.end(), [&](const Row& row) {
      const auto count = whole_number(first.cell(0));
      return whole_number(row.cell(0)) <= count && whole_number(row.cell(1)) <= count;
    });
    if (like_edges)
      notes.emplace_back("this could be a matrix or an edge list; if the reading is wrong, set the format");
    return !like_edges || (options.two_sided && first.width() == 1);
  }
  if (first.width() == 1 && !first.cells[0].empty()) {
    return options.two_sided && std::all_of(head.begin(), head.end(), [](const Row& row) {
             return row.cells.size() == 1 && looks_numeric(row.cells[0]);
           });
  }

  // "x" and "y" name vertices more often than they forbid pairs, so the other cells decide.
  const auto cannot_be_vertex = [](std::string_view cell) {
    return cell != "x" && cell != "X" && !is_label(cell) && !std::all_of(cell.begin(), cell.end(), is_digit);
  };
  const auto rules_out_edge = [&](const Row& row) {
    const bool forbids = row.cells.size() > 2 && !row.cells[2].empty() && is_forbidden_mark(row.cells[2]);
    return row.cell(0).empty() || (row.cell(1).empty() && row.width() > 2) || forbids ||
           cannot_be_vertex(row.cell(0)) || cannot_be_vertex(row.cell(1));
  };
  if (most_rows([](const Row& row) { return is_label(row.cell(0)); })) {
    // Names down the side and numbers beside them: a labelled matrix has names along the top as well.
    return head.size() > 1 && is_label(first.cell(1)) &&
           (first.width() == 2 ? head[1].width() == 3 : is_label(first.cell(2)));
  }
  const bool has_names =
      std::any_of(body, head.end(), [](const Row& row) { return is_label(row.cell(0)) || is_label(row.cell(1)); });
  if (has_names) return false;
  const bool could_be_square = options.two_sided || head.size() <= head.back().cells.size() + 1;
  if (could_be_square && std::any_of(head.begin(), head.end(), rules_out_edge)) return true;
  return narrow_numbers_are_matrix(table, options, notes);
}

}  // namespace nearopt::io
