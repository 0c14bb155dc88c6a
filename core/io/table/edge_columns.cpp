#include "core/io/table/edge_columns.hpp"

#include <algorithm>
#include <initializer_list>

#include "core/io/text.hpp"

namespace nearopt::io {
namespace {

using Words = std::initializer_list<std::string_view>;

// Case, spacing and a unit in brackets make no difference: "From_Node" is "fromnode", and "Cost (EUR)" is "cost".
bool is_one_of(std::string_view cell, Words words) {
  std::string word = lowercase(cell.substr(0, cell.find_first_of("([")));
  std::erase_if(word, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
  return std::find(words.begin(), words.end(), word) != words.end();
}

// Earlier words win, so that "Weight" beats "Value".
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

std::optional<std::size_t> weight_column(const Row& header) {
  return column_called(header,
                       {"weight", "weights", "edgeweight", "cost", "profit", "distance", "length", "value", "score"});
}

// "1O" is a mistyped weight, not the name of a column.
bool could_name_a_column(std::string_view cell) {
  return cell.empty() ||
         (!looks_numeric(cell) && !is_digit(cell[0]) && cell[0] != '{' && cell[0] != '-' && cell[0] != '.');
}

bool names_edge_columns(const Row& row) {
  if (!std::all_of(row.cells.begin(), row.cells.end(), could_name_a_column)) return false;
  return (source_column(row) && target_column(row)) || (row.width() == 3 && weight_column(row));
}

}  // namespace

bool has_edge_header(const Table& table) { return names_edge_columns(table.head()[0]); }

EdgeColumns find_edge_columns(const Table& table, std::size_t first, std::vector<std::string>& notes) {
  const std::vector<Row>& head = table.head();
  if (first >= head.size()) return {};
  const Row& header = head[first];
  const auto numeric_below = [&](std::size_t column) {
    const auto numeric = [&](const Row& row) { return looks_numeric(row.cell(column)); };
    return 2 * static_cast<std::size_t>(std::count_if(head.begin() + first + 1, head.end(), numeric)) >=
           head.size() - first;
  };
  if (!names_edge_columns(header)) {
    const bool all_words = std::all_of(header.cells.begin(), header.cells.end(), could_name_a_column);
    const bool above_numbers = header.width() > 2 ? numeric_below(header.width() - 1) || weight_column(header)
                                                  : header.width() == 2 && numeric_below(0) && numeric_below(1);
    if (!all_words || !above_numbers) return {};
    notes.push_back("line " + std::to_string(header.line) + " was read as a header");
  }

  EdgeColumns columns{.weight = weight_column(header), .count = header.width(), .has_header = true};
  std::vector<std::size_t> unclaimed;
  const auto source = source_column(header);
  const auto target = target_column(header);
  const bool ends_are_named = source && target;
  for (std::size_t column = 0; column < columns.count; ++column) {
    const bool is_end = ends_are_named && (column == source || column == target);
    if (!is_end && column != columns.weight && !header.cells[column].empty()) unclaimed.push_back(column);
  }
  if (ends_are_named) {
    columns.source = *source;
    columns.target = *target;
  } else if (unclaimed.size() >= 2) {
    columns.source = unclaimed[0];
    columns.target = unclaimed[1];
    unclaimed.erase(unclaimed.begin(), unclaimed.begin() + 2);
  }

  std::erase_if(unclaimed, [&](std::size_t column) {
    return !numeric_below(column) ||
           is_one_of(header.cells[column], {"id", "key", "label", "timestamp", "year", "type"});
  });
  if (!columns.weight && unclaimed.size() == 1) columns.weight = unclaimed[0];
  if (columns.weight) {
    columns.weight_name = header.cells[*columns.weight];
  } else if (!unclaimed.empty()) {
    notes.emplace_back("several columns hold numbers and none is called Weight, so every edge weighs 1");
  }
  return columns;
}

}  // namespace nearopt::io
