#include "core/io/table/edge_columns.hpp"

#include <algorithm>
#include <initializer_list>
#include <span>

#include "core/io/text.hpp"
#include "core/io/weight_names.hpp"

namespace nearopt::io {
namespace {

using Words = std::initializer_list<std::string_view>;

bool is_one_of(std::string_view cell, Words words) {
  return std::find(words.begin(), words.end(), heading_word(cell)) != words.end();
}

// Earlier words win.
std::optional<std::size_t> column_called(const Row& header, Words words) {
  for (const std::string_view word : words) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
      if (is_one_of(header.cells[column], {word})) return column;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> source_column(const Row& header) {
  return column_called(header, {"source", "from", "src", "node1", "vertex1", "fromnode", "fromnodeid", "sourceid",
                                "origin", "tail", "id1", "worker"});
}

std::optional<std::size_t> target_column(const Row& header) {
  return column_called(header, {"target", "to", "dst", "dest", "node2", "vertex2", "tonode", "tonodeid", "targetid",
                                "destination", "head", "id2", "job", "task"});
}

// "1O" is a mistyped weight, not the name of a column.
bool could_name_a_column(std::string_view cell) {
  return cell.empty() ||
         (!looks_numeric(cell) && !is_digit(cell[0]) && cell[0] != '{' && cell[0] != '-' && cell[0] != '.');
}

bool names_edge_columns(const Row& row) {
  if (!std::all_of(row.cells.begin(), row.cells.end(), could_name_a_column)) return false;
  return (source_column(row) && target_column(row)) || (row.width() == 3 && likeliest_weight(row.cells));
}

// The rows of a table's head from the one that may be a header.
using HeadRows = std::span<const Row>;

bool holds_numbers(HeadRows rows, std::size_t column) {
  const auto numeric = [&](const Row& row) { return looks_numeric(row.cell(column)); };
  return 2 * static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), numeric)) > rows.size();
}

bool starts_with_header(HeadRows rows, std::vector<std::string>& notes) {
  const Row& header = rows[0];
  if (names_edge_columns(header)) return true;
  const HeadRows body = rows.subspan(1);
  const bool all_words = std::all_of(header.cells.begin(), header.cells.end(), could_name_a_column);
  const bool above_numbers = header.width() > 2
                                 ? holds_numbers(body, header.width() - 1) || likeliest_weight(header.cells)
                                 : header.width() == 2 && holds_numbers(body, 0) && holds_numbers(body, 1);
  if (!all_words || !above_numbers) return false;
  notes.push_back("line " + std::to_string(header.line) + " was read as a header");
  return true;
}

// "3" is the third column.
std::optional<std::size_t> numbered_column(std::string_view name, std::size_t count) {
  const std::uint64_t number = whole_number(name).value_or(0);
  return number >= 1 && number <= count ? std::optional(static_cast<std::size_t>(number - 1)) : std::nullopt;
}

EdgeColumns columns_without_header(HeadRows rows, const std::string& wanted) {
  EdgeColumns columns;
  std::size_t width = 0;
  for (const Row& row : rows) width = std::max(width, row.width());
  for (std::size_t column = 2; column < width; ++column) {
    if (holds_numbers(rows, column)) columns.weight_choices.push_back(std::to_string(column + 1));
  }
  if (wanted.empty()) return columns;
  const auto in_braces = [&](const Row& row) {
    return row.cell(2).find("'" + wanted + "':") != std::string_view::npos;
  };
  if (std::any_of(rows.begin(), rows.end(), in_braces)) {
    columns.weight_key = wanted;
    return columns;
  }
  columns.count = std::max(columns.count, width);
  columns.weight = numbered_column(wanted, width);
  columns.weight_name = wanted;
  if (!columns.weight && wanted != no_weights) throw no_such_weight("column", wanted, columns.weight_choices);
  // The ends are the first two columns that are left.
  columns.source = columns.weight == 0U ? 1 : 0;
  columns.target = columns.weight && *columns.weight < 2 ? 2 : 1;
  return columns;
}

// Sets the source and the target, and returns the other columns that have a heading.
std::vector<std::size_t> place_ends(const Row& header, EdgeColumns& columns) {
  std::vector<std::size_t> named;
  for (std::size_t column = 0; column < columns.count; ++column) {
    if (!header.cells[column].empty()) named.push_back(column);
  }
  std::vector<std::size_t> free = named;
  std::erase_if(free, [&](std::size_t column) { return column == columns.weight; });
  const auto source = source_column(header);
  const auto target = target_column(header);
  if (source && target) {
    columns.source = *source;
    columns.target = *target;
  } else if (free.size() >= 2) {
    columns.source = free[0];
    columns.target = free[1];
  }
  std::erase_if(named, [&](std::size_t column) { return column == columns.source || column == columns.target; });
  return named;
}

EdgeColumns columns_under_header(HeadRows rows, const std::string& wanted, std::vector<std::string>& notes) {
  const Row& header = rows[0];
  EdgeColumns columns{.weight = likeliest_weight(header.cells), .count = header.width(), .has_header = true};
  const bool chosen = !wanted.empty() && wanted != no_weights;
  if (chosen) columns.weight = find_heading(header.cells, wanted);
  if (chosen && !columns.weight) columns.weight = numbered_column(wanted, columns.count);

  std::vector<std::size_t> numeric;
  for (const std::size_t column : place_ends(header, columns)) {
    if (column != columns.weight && !holds_numbers(rows.subspan(1), column)) continue;
    columns.weight_choices.emplace_back(header.cells[column]);
    if (!is_one_of(header.cells[column], {"id", "key", "label", "timestamp", "year", "type"}))
      numeric.push_back(column);
  }
  if (chosen && !columns.weight) throw no_such_weight("column", wanted, columns.weight_choices);
  if (chosen && (columns.weight == columns.source || columns.weight == columns.target)) {
    throw InputError(header.line, "the column " + in_quotes(wanted) + " holds vertices, not weights");
  }
  if (wanted == no_weights) {
    columns.weight.reset();
  } else if (!columns.weight && numeric.size() == 1) {
    columns.weight = numeric[0];
  } else if (!columns.weight && !numeric.empty()) {
    notes.push_back(
        "several columns hold numbers and none is called Weight, so every edge weighs 1; to change that, "
        "set weight to " +
        quoted_list(columns.weight_choices));
  }
  if (columns.weight) columns.weight_name = header.cells[*columns.weight];
  return columns;
}

}  // namespace

bool has_edge_header(const Table& table) { return names_edge_columns(table.head()[0]); }

EdgeColumns find_edge_columns(const Table& table, std::size_t first, const ReadOptions& options,
                              std::vector<std::string>& notes) {
  if (first >= table.head().size()) return {};
  const HeadRows rows(table.head().data() + first, table.head().size() - first);
  const bool header = options.header.empty() ? starts_with_header(rows, notes) : options.header == "yes";
  return header ? columns_under_header(rows, options.weight, notes) : columns_without_header(rows, options.weight);
}

}  // namespace nearopt::io
