// The side panel, the editor beside the picture, and below them the results.
#include <algorithm>
#include <cmath>

#include "web/mine/editor_place.hpp"
#include "web/panels/panels.hpp"
#include "web/state/page_options.hpp"
#include "web/tabs/figure_card.hpp"
#include "web/tabs/tabs.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/split_view.hpp"

namespace nearopt::tabs {
namespace {

using ui::em;

void own_solver_sections(state::Workspace& workspace) {
  const auto section = [&](state::Group group, const std::string& name, void (*draw)(state::Workspace&)) {
    if (!state::page_options().shows(group)) return;
    ui::heading(state::page_options().allows(group) ? name : name + " (locked)");
    draw(workspace);
  };
  section(state::Group::problem, "Problem", panels::problem_section);
  section(state::Group::graph, "Graph", panels::graph_section);
  ImGui::Spacing();
  panels::counterexample_section(workspace);
  if (ui::is_narrow()) section(state::Group::limits, "Limits", panels::limit_section);
}

void own_solver_area(state::Workspace& workspace) {
  if (workspace.setup.problem().local) {
    const ui::Region card("figure", {}, ui::card_style());
    return ui::centered_text("A local method gives no solution to check. Choose another problem.");
  }
  const float spacing = ImGui::GetStyle().ItemSpacing.y;
  const ImVec2 room = ImGui::GetContentRegionAvail();
  ui::RegionStyle table_card = ui::card_style();
  table_card.padding = {em(0.38F), em(0.25F)};
  const float wanted = panels::results_panel_height(workspace) + 2 * table_card.padding.y;
  const float lower = std::floor(std::min(wanted, std::max(room.y * 0.25F, 3.4F * ImGui::GetFrameHeight())));
  const float upper = std::max(room.y - lower - spacing, 1.0F);
  const bool picture_fits = room.x >= em(56);

  mine::reserve_editor(picture_fits ? std::floor(room.x * 0.6F) : room.x, upper);
  if (picture_fits) {
    ImGui::SameLine(0, spacing);
    const ui::Region card("figure", {0, upper}, ui::card_style());
    picture_caption(workspace, 0);
    panels::picture_panel(workspace);
  }
  const ui::Region card("results", {}, table_card);
  panels::results_panel(workspace);
}

}  // namespace

void mine_tab(state::Workspace& workspace) {
  ui::split_view({.id = "mine",
                  .settings = [&] { own_solver_sections(workspace); },
                  .footer = [&] { panels::run_section(workspace); },
                  .footer_height = [](float /*width*/) { return panels::run_section_height(); },
                  .banner = [&] { panels::message_banner(workspace); },
                  .main = [&] { own_solver_area(workspace); },
                  .main_label = "Code"});
  panels::answer_fields(workspace);
}

}  // namespace nearopt::tabs
