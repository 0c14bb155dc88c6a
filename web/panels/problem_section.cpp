#include <algorithm>

#include "core/catalog/catalog.hpp"
#include "web/panels/panels.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {
namespace {

void objective_dropdown(Objective& objective) {
  // In the order of Objective.
  static const std::vector<ui::Choice> choices{
      {"maximize", "Greatest weight", "The greatest total weight. Vertices stay unmatched if that pays."},
      {"max-cardinality", "Most pairs, greatest weight",
       "As many pairs as possible, and of those answers the heaviest."},
      {"minimize", "Most pairs, least weight",
       "As many pairs as possible, and of those answers the lightest: weights are costs."},
  };
  const ui::Choice& current = choices[static_cast<std::size_t>(objective)];
  const auto chosen = ui::dropdown({"objective", "What counts as best. " + current.help}, choices, current.id);
  const auto found = std::find_if(choices.begin(), choices.end(), [&](const auto& each) { return each.id == chosen; });
  if (found != choices.end()) objective = static_cast<Objective>(found - choices.begin());
}

}  // namespace

void problem_section(state::Workspace& workspace) {
  std::vector<ui::Choice> choices;
  for (const Problem& problem : all_problems()) choices.push_back({problem.id, problem.name, problem.summary});
  const Problem& current = workspace.setup.problem();
  if (const auto chosen = ui::dropdown({"problem", current.summary}, choices, current.id)) {
    workspace.choose_problem(find_problem(*chosen));
  }
  if (workspace.setup.problem().has_objectives) objective_dropdown(workspace.setup.scenario.objective);
}

}  // namespace nearopt::panels
