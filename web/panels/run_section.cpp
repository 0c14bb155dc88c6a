#include <algorithm>

#include "core/catalog/catalog.hpp"
#include "web/panels/group_lock.hpp"
#include "web/panels/panels.hpp"
#include "web/panels/parameter_rows.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/split_view.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {
namespace {

constexpr float run_button_height = ui::em(2);

}  // namespace

float run_section_height() {
  return (ui::is_narrow() || !state::page_options().shows(state::Group::limits)
              ? 0
              : 2 * ImGui::GetFrameHeightWithSpacing()) +
         std::max(run_button_height, ImGui::GetFrameHeight());
}

void limit_rows(state::Workspace& workspace) {
  Scenario& scenario = workspace.setup.scenario;
  limit_row(workspace, time_limit_parameter(), scenario.time_limit,
            scenario.iterations ? "none" : number_text(default_time_limit));
  limit_row(workspace, iterations_parameter(), scenario.iterations, "no limit");
}

void limit_section(state::Workspace& workspace) {
  const GroupLock lock(state::Group::limits);
  if (!lock.hidden()) limit_rows(workspace);
}

void run_section(state::Workspace& workspace) {
  if (!ui::is_narrow()) limit_section(workspace);
  const ui::WithFont font(ui::Font::strong);
  const ImVec2 size{ui::fill, run_button_height};
  const bool shortcut = ImGui::GetIO().KeyCtrl && ImGui::IsKeyPressed(ImGuiKey_Enter, false);
  if (workspace.running()) {
    const ui::About stop{"stop", "Stop at once, and keep the best answers so far. Ctrl+Enter does the same."};
    if (ui::button(stop, "Stop", ui::Look::plain, size) || shortcut) workspace.stop();
    return;
  }
  const bool can_run = workspace.can_run();
  const ui::About run{
      "run", can_run ? "Run the ticked solvers on this graph. Ctrl+Enter does the same." : "Tick a solver first."};
  ImGui::BeginDisabled(!can_run);
  if (ui::button(run, "Run", ui::Look::primary, size) || (shortcut && can_run)) {
    workspace.run();
    ui::show_main_area();
  }
  ImGui::EndDisabled();
}

}  // namespace nearopt::panels
