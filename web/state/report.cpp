#include "web/state/report.hpp"

#include "core/numeric/number_text.hpp"
#include "web/state/result_table.hpp"

namespace nearopt::state {
namespace {

std::string unproven_note(const Entrant& reference, Objective objective) {
  std::string note = reference.label + " stopped before it had a proof, so the optimum is unknown";
  const RunResult& result = reference.result;
  if (result.bound) {
    note += (objective == Objective::minimize ? "; it is at least " : "; it is at most ") + number_text(*result.bound);
  }
  return result.solution ? note + ". Its best answer is worth " + number_text(result.score.value) : note;
}

}  // namespace

std::string graph_summary(const Workspace& workspace) {
  const bindings::GraphMessage* graph = workspace.graph();
  if (graph == nullptr) return "";
  std::string size = counted(graph->picture.graph.vertex_count, "vertex", "vertices") + ", " +
                     counted(graph->picture.edge_count, graph->picture.graph.directed ? "arc" : "edge");
  if (workspace.shown_setup().scenario.complement) size += " in the complement";
  return graph->read_as.empty() ? size : size + " · " + graph->read_as;
}

std::vector<std::string> notes_of(const Workspace& workspace) {
  if (workspace.graph() == nullptr) return {};
  std::vector<std::string> notes = workspace.graph()->notes;
  const Race* race = workspace.race();
  if (race == nullptr) return notes;
  for (const Entrant& entrant : race->entrants()) {
    if (!entrant.failure.empty()) {
      notes.push_back(entrant.label + " failed: " + entrant.failure);
    } else if (entrant.is_reference && !entrant.job && !entrant.result.proven) {
      notes.push_back(unproven_note(entrant, race->scenario().objective));
    }
    if (const auto note = query_note(entrant.result); note && !entrant.job) {
      notes.push_back(entrant.label + ": " + *note);
    }
    for (const std::string& note : entrant.result.notes) notes.push_back(entrant.label + ": " + note);
  }
  return notes;
}

browser::Report report_of(const Workspace& workspace) {
  browser::Report report{.busy = workspace.running() || workspace.loading() || workspace.probe.busy(),
                         .message = workspace.message().empty() ? workspace.hunt.verdict() : workspace.message(),
                         .graph = graph_summary(workspace),
                         .notes = notes_of(workspace)};
  const Race* race = workspace.race();
  if (race == nullptr) return report;
  report.rows.resize(race->entrants().size());
  for (const Column& column : result_columns(*race)) {
    report.headings.push_back(column.heading);
    for (std::size_t row = 0; row < column.cells.size(); ++row) {
      const Cell& cell = column.cells[row];
      report.rows[row].push_back(cell.exact.empty() ? cell.text : cell.exact);
    }
  }
  return report;
}

}  // namespace nearopt::state
