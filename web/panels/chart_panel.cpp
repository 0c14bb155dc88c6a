#include "web/panels/panels.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/views/chart_view.hpp"

namespace nearopt::panels {

void chart_panel(state::Workspace& workspace) {
  if (workspace.shown_setup().problem().local) return degree_panel(workspace);
  if (workspace.race() == nullptr) return ui::centered_text("Each solver's best answer so far is plotted here.");
  const ui::WithFont font(ui::Font::small);
  views::chart_view(workspace.race()->chart(), *ui::theme().palette, ImGui::GetContentRegionAvail());
}

}  // namespace nearopt::panels
