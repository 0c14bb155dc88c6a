#include "core/io/table_writer.hpp"

#include <map>

#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

bool is_one_of(char letter, std::string_view letters) { return letters.find(letter) != std::string_view::npos; }

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (is_one_of(letter, "\\`*_[]<>|&~$")) escaped += '\\';
    escaped += is_one_of(letter, "\r\n") ? ' ' : letter;
  }
  return escaped;
}

}  // namespace

std::string csv_text(std::string_view text) {
  const std::string_view start = trimmed(text);
  const bool is_formula = !start.empty() && is_one_of(start.front(), "=+-@\r") &&
                          !(parse_number(start) && (is_digit(start.back()) || start.back() == '.'));
  if (!is_formula && start == text && text.find_first_of(",;\t\"\r\n") == std::string_view::npos) {
    return std::string(text);
  }
  std::string quoted = is_formula ? "\"'" : "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string latex_text(std::string_view text) {
  static const std::map<char, std::string_view> commands{
      {'\\', "\\textbackslash{}"},
      {'^', "\\textasciicircum{}"},
      {'~', "\\textasciitilde{}"},
      {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},
      {'|', "\\textbar{}"},
      {'\n', " "},
      {'\r', " "},
      {'[', "{[}"},
      {'*', "{*}"},  // After a line break, these two would be its options.
  };
  std::string escaped;
  for (const char letter : text) {
    if (const auto command = commands.find(letter); command != commands.end()) {
      escaped += command->second;
      continue;
    }
    if (is_one_of(letter, "#$%&_{}")) escaped += '\\';
    escaped += letter;
  }
  return escaped;
}

TableWriter::TableWriter(TableFormat format, std::vector<Column> columns)
    : format_(format), columns_(std::move(columns)) {
  std::vector<std::string> headings;
  std::string alignments;
  for (const Column& column : columns_) {
    headings.push_back(column.heading);
    alignments += column.numeric ? 'r' : 'l';
  }
  if (format_ == TableFormat::latex) text_ = "\\begin{tabular}{" + alignments + "}\n\\hline\n";
  write_row(headings, true);
  if (format_ == TableFormat::latex) text_ += "\\hline\n";
  if (format_ != TableFormat::markdown) return;
  for (const char alignment : alignments) text_ += alignment == 'r' ? "| ---: " : "| --- ";
  text_ += "|\n";
}

void TableWriter::add_row(const std::vector<std::string>& cells) { write_row(cells, false); }

void TableWriter::write_row(const std::vector<std::string>& cells, bool is_heading) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (format_ == TableFormat::csv) {
      if (i > 0) text_ += ',';
      text_ += columns_[i].numeric && !is_heading ? cells[i] : csv_text(cells[i]);
    } else if (format_ == TableFormat::markdown) {
      text_ += "| " + markdown_text(cells[i]) + " ";
    } else {
      text_ += (i > 0 ? " & " : "") + latex_text(cells[i]);
    }
  }
  text_ += format_ == TableFormat::csv ? "\n" : format_ == TableFormat::markdown ? "|\n" : " \\\\\n";
}

std::string TableWriter::finish() && {
  if (format_ == TableFormat::latex) text_ += "\\hline\n\\end{tabular}\n";
  return std::move(text_);
}

}  // namespace nearopt::io
