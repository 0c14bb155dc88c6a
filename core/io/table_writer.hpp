#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nearopt::io {

enum class TableFormat { csv, markdown, latex };

struct Column {
  std::string heading;
  bool numeric = false;  // Its cells are our own numbers: aligned right, and never guarded as text.
};

// Writes a table a row at a time. Text stays text: no cell becomes a formula, markup or a command.
class TableWriter {
 public:
  TableWriter(TableFormat format, std::vector<Column> columns);

  void add_row(const std::vector<std::string>& cells);
  [[nodiscard]] std::string finish() &&;

 private:
  void write_row(const std::vector<std::string>& cells, bool is_heading);

  TableFormat format_;
  std::vector<Column> columns_;
  std::string text_;
};

// Quoted as RFC 4180 asks. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string csv_text(std::string_view text);
std::string latex_text(std::string_view text);

}  // namespace nearopt::io
