#include "core/io/table/table.hpp"

#include <algorithm>

#include "core/graph/input_error.hpp"
#include "core/io/table/separator.hpp"
#include "core/io/text.hpp"
#include "core/io/write_graph.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

std::size_t filled_cells(const Row& row) {
  return std::count_if(row.cells.begin(), row.cells.end(), [](std::string_view cell) { return !cell.empty(); });
}

bool has_label(const Row& row) { return std::any_of(row.cells.begin(), row.cells.end(), is_label); }

std::size_t empty_margin(const std::vector<Row>& rows) {
  std::size_t margin = 0;
  while (std::all_of(rows.begin(), rows.end(), [&](const Row& row) { return row.cell(margin).empty(); })) ++margin;
  return margin;
}

}  // namespace

bool is_forbidden_mark(std::string_view cell) {
  if (!cell.empty() && is_digit(cell.back())) return false;
  const std::string word = lowercase(cell);
  for (const std::string_view mark :
       {"", "x", "-", "–", "—", "inf", "+inf", "-inf", "infinity", "-infinity", "∞", "-∞"}) {
    if (word == mark) return true;
  }
  return false;
}

bool is_label(std::string_view cell) { return !is_forbidden_mark(cell) && !looks_numeric(cell); }

Table::Table(std::string_view text, const ReadOptions& options, std::vector<std::string>& notes)
    : text_(text), separator_(find_separator(text, options.separator)), rows_(text, separator_, storage_) {
  read_head();
  if (text.starts_with(edge_list_banner)) return;
  if (options.header != "no" && !text.starts_with(csv_header)) skip_title(notes);
  // Among bare numbers, an empty first column is one of forbidden pairs.
  if (const std::size_t margin = empty_margin(head_);
      margin > 0 && std::any_of(head_.begin(), head_.end(), has_label)) {
    rows_.skip_margin(margin);
    read_head();
  }
  note_data_in_comments(notes);
}

void Table::bring_forward(std::size_t column) {
  rows_.bring_forward(column);
  read_head();
}

void Table::read_head() {
  constexpr std::size_t enough = 50;
  head_.clear();
  RowReader reader = rows_;
  for (Row row; head_.size() < enough && reader.next_filled(row);) head_.push_back(row);
  if (head_.empty()) throw InputError("the graph is empty: there is no line of data");
}

void Table::skip_title(std::vector<std::string>& notes) {
  const auto is_words = [](const Row& row) { return has_label(row) && !looks_numeric(row.cell(row.width() - 1)); };
  const auto is_title = [&](std::size_t index) {
    const Row& row = head_[index];
    if (!is_words(row)) return false;
    const Row& next = head_[index + 1];
    // A header, or a vertex on its own, has no row of words below it unless the whole table is words.
    const bool above_header = is_words(next) && !is_words(head_.back()) && filled_cells(next) > 1;
    if (separator_ == any_space) {
      const bool all_labels = std::all_of(row.cells.begin(), row.cells.end(), is_label);
      return all_labels && row.width() != 2 && (above_header || (row.width() > 3 && row.width() > next.width()));
    }
    if (above_header && filled_cells(row) < filled_cells(next)) return true;  // It groups the header's columns.
    const bool is_phrase = row.cell(row.width() - 1).find(' ') != std::string_view::npos;
    return filled_cells(row) == 1 && (is_phrase || is_words(next)) && head_.back().cells.size() > 1 &&
           !(row.cells.size() == 2 && row.cells[0].empty());
  };
  // A title may end in a number: "Costs for 2024".
  const auto is_lone_phrase = [&](const Row& row) {
    return separator_ != any_space && row.cells.size() == 1 && has_label(row);
  };

  constexpr std::size_t most_title_lines = 5;
  std::size_t count = 0;
  while (count < most_title_lines && count + 1 < head_.size() && (is_title(count) || is_lone_phrase(head_[count])))
    ++count;
  if (count == 0) return;
  for (Row row; count > 0; --count) {
    rows_.next_filled(row);
    notes.push_back("line " + std::to_string(row.line) + " was skipped as a title");
  }
  Row row;
  for (RowReader ahead = rows_; ahead.next(row) && row.width() == 0;) rows_ = ahead;
  read_head();
}

// "#7,Ann,3" may be an edge that was switched off, or one at a vertex called #7.
void Table::note_data_in_comments(std::vector<std::string>& notes) {
  std::size_t count = 0;
  std::size_t first = 0;
  for (std::size_t at = 0; (at = text_.find('#', at)) != std::string_view::npos; ++at) {
    if (at > 0 && text_[at - 1] != '\n') continue;
    const std::string_view line = text_.substr(at + 1, text_.find('\n', at) - at - 1);
    if (line.empty() || line[0] == ' ' || line[0] == '#') continue;
    if (static_cast<std::size_t>(std::count(line.begin(), line.end(), separator_)) + 1 != head_.back().cells.size())
      continue;
    if (count++ == 0) first = at;
  }
  if (count == 0) return;
  notes.push_back(counted(count, "line") + " starting with # skipped as comments, from line " +
                  std::to_string(1 + std::count(text_.begin(), text_.begin() + first, '\n')) +
                  "; put a name that starts with # in quotes");
}

DecimalMark Table::decimal_mark(std::size_t first_column, std::size_t last_column,
                                std::vector<std::string>& notes) const {
  if (text_.find(separator_ == ',' ? '"' : ',') == std::string_view::npos) return DecimalMark::point;
  bool has_comma = false;
  DecimalMark mark = DecimalMark::unknown;
  RowReader reader = rows_;
  for (Row row; mark == DecimalMark::unknown && reader.next(row);) {
    for (std::size_t column = first_column; column <= last_column && column < row.cells.size(); ++column) {
      const std::string_view cell = row.cells[column];
      if (mark == DecimalMark::unknown) mark = decimal_mark_shown_by(cell);
      has_comma = has_comma || (cell.find(',') != std::string_view::npos && looks_numeric(cell));
    }
  }
  // Spreadsheets separate with semicolons where the comma is taken for decimals.
  if (mark == DecimalMark::unknown && has_comma && separator_ == ';') mark = DecimalMark::comma;
  if (mark == DecimalMark::comma) notes.emplace_back("commas in weights were read as decimal marks");
  return mark;
}

}  // namespace nearopt::io
