#include "web/editor/editor.hpp"
#include "web/explain/explainer.hpp"
#include "web/state/report.hpp"
#include "web/tabs/figure_card.hpp"
#include "web/ui/controls.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"

namespace nearopt::tabs {

void picture_caption(state::Workspace& workspace, float reserved) {
  // Callers count a gap, which the buttons need only if something follows them.
  const float buttons_at =
      explainer::entry_buttons_width(workspace) + editor::graph_buttons_width() + (reserved > ui::gap ? reserved : 0);
  reserved = buttons_at + ui::gap;
  const std::string& name = workspace.shown_setup().problem().name;
  const std::string summary = workspace.loading() ? "Loading the graph…" : state::graph_summary(workspace);
  ImGui::AlignTextToFramePadding();
  // How a file was read matters more than the problem's name, which the side panel has too.
  if (ui::text_width(name + summary) + ui::em(1) < ImGui::GetContentRegionAvail().x - reserved) {
    const ui::WithFont font(ui::Font::strong);
    ui::text(name, ui::theme().text);
    ImGui::SameLine(0, ui::gap);
  }
  ui::elided_text(summary, workspace.loading() ? ui::theme().accent : ui::theme().muted,
                  ImGui::GetContentRegionAvail().x - reserved);
  ui::tooltip(summary);
  ImGui::SameLine();
  ui::align_right(buttons_at);
  explainer::entry_buttons(workspace);
  editor::graph_buttons(workspace);
}

}  // namespace nearopt::tabs
