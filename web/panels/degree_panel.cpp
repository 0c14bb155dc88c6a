#include "web/panels/panels.hpp"
#include "web/ui/controls.hpp"
#include "web/ui/fonts.hpp"
#include "web/ui/theme.hpp"
#include "web/views/draw_list_painter.hpp"

namespace nearopt::panels {

void degree_panel(const state::Workspace& workspace) {
  const ui::WithFont font(ui::Font::small);
  const figure::DegreeHistogram& degrees = workspace.probe.degrees();
  ImGui::Dummy(ImGui::GetContentRegionAvail());
  ui::describe({"degrees", degrees.summary() + ". Each bar counts the vertices with so many edges."});
  views::DrawListPainter painter;
  figure::draw_histogram(painter, degrees, views::item_box(), *ui::theme().palette);
}

}  // namespace nearopt::panels
