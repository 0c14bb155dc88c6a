#include "web/mine/code.hpp"

#include <algorithm>

#include "core/catalog/user_solver.hpp"
#include "web/experiments/lab.hpp"
#include "web/state/page_options.hpp"

namespace nearopt::mine {
namespace {

bool lists_own_solver(const Scenario& scenario) {
  return std::any_of(scenario.solvers.begin(), scenario.solvers.end(),
                     [](const Spec& solver) { return solver.id == own_solver_id; });
}

std::vector<Scenario*> edited_scenarios(state::Workspace& workspace) {
  return {&workspace.setup.scenario, &experiments::the_lab().draft.editor.setup.scenario};
}

}  // namespace

void set_code(state::Workspace& workspace, const std::string& problem, const std::string& code) {
  for (Scenario* scenario : edited_scenarios(workspace)) {
    if (scenario->problem == problem) scenario->code = code;
  }
}

void follow_code(state::Workspace& workspace, bool tab_is_on_show) {
  Scenario& shown = workspace.setup.scenario;
  const bool may_enter = state::page_options().allows(state::Group::solvers) && !workspace.setup.problem().local;
  if (tab_is_on_show && may_enter && !lists_own_solver(shown)) {
    shown.solvers.insert(shown.solvers.begin(), {own_solver_id});
    workspace.run();
  }
  for (Scenario* scenario : edited_scenarios(workspace)) {
    if (!lists_own_solver(*scenario)) {
      scenario->code.clear();
    } else if (scenario->code.empty()) {
      scenario->code = browser::call_host<std::string>("draftFor", scenario->problem);
    }
  }
}

const state::Entrant* own_entrant(const state::Workspace& workspace) {
  if (workspace.race() == nullptr) return nullptr;
  for (const state::Entrant& entrant : workspace.race()->entrants()) {
    if (entrant.solver->id == own_solver_id) return &entrant;
  }
  return nullptr;
}

}  // namespace nearopt::mine
