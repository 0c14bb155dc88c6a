#include "core/experiment/means_table.hpp"

#include <algorithm>

#include "core/experiment/curves.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::experiment {
namespace {

std::string mean_cell(const Results& results, std::size_t cell, std::size_t series, std::size_t metric, bool exact) {
  const auto estimate = results.estimate(cell, series, metric);
  if (!estimate) return "";
  if (exact) return number_text(estimate->mean);
  const auto& counts = results.tally(cell, series).counts;
  const bool has_caveat = std::any_of(counts.begin(), counts.end(), [](std::uint32_t count) { return count > 0; });
  return metric_text(results.metrics()[metric].kind, estimate->mean) + (has_caveat ? "*" : "");
}

Table table_of_means(const Results& results, std::size_t metric, std::optional<std::size_t> only, bool exact) {
  const auto& sweeps = results.plan().experiment().sweeps;
  Table table;
  table.rows.resize(sweeps.empty() ? 1 : sweeps.front().values().size());
  if (!sweeps.empty()) {
    table.columns.push_back({sweeps.front().parameter(), numeric_values(sweeps.front()).has_value()});
    for (std::size_t row = 0; row < table.rows.size(); ++row) table.rows[row] = {sweeps.front().values()[row]};
  }
  for (const Curve& curve : curves_of(results, metric)) {
    if (only && curve.cells.front() != *only) continue;
    table.columns.push_back({brief_label(curve), true});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      table.rows[row].push_back(mean_cell(results, curve.cells[row], curve.series, metric, exact));
    }
  }
  return table;
}

}  // namespace

Table means_table(const Results& results, std::size_t metric, std::optional<std::size_t> only) {
  return table_of_means(results, metric, only, false);
}

std::string means_text(const Results& results, std::size_t metric, io::TableFormat format,
                       std::optional<std::size_t> only) {
  return table_text(table_of_means(results, metric, only, format == io::TableFormat::csv), format);
}

}  // namespace nearopt::experiment
