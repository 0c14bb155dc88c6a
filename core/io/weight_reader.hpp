#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nearopt::io {

enum class DecimalMark { point, comma, unknown };

// Which decimal mark a cell proves: "0,5" and "1.234,5" a comma, "0.5" a point, and "1,234" or "7" neither.
DecimalMark decimal_mark_shown_by(std::string_view cell);

// Whether a cell is a number in any spelling that WeightReader knows. "inf" and "nan" are.
bool looks_numeric(std::string_view cell);

// Reads weights as people and spreadsheets write them: "1e-3", "0,5", "1,234.50", "$12", "−4".
class WeightReader {
 public:
  WeightReader(DecimalMark mark, std::vector<std::string>& notes) : mark_(mark), notes_(notes) {}

  // A finite weight, or an InputError that names the line.
  double read(std::string_view cell, std::size_t line);

 private:
  DecimalMark mark_;
  std::vector<std::string>& notes_;
  bool rounding_noted_ = false;
};

}  // namespace nearopt::io
