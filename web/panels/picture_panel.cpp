#include <algorithm>

#include "web/panels/panels.hpp"
#include "web/panels/path_controls.hpp"
#include "web/panels/shown_figure.hpp"
#include "web/state/report.hpp"
#include "web/ui/controls.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/views/graph_view.hpp"

namespace nearopt::panels {
namespace {

views::GraphView picture_view;
PathControls path_controls;
std::string viewed_shape;
int viewed_frame = 0;

}  // namespace

float layout_switch_width(const state::Workspace& workspace) {
  if (workspace.graph() == nullptr) return 0;
  path_controls.picture(workspace);
  return path_controls.layout_switch_width();
}

void layout_switch() {
  if (path_controls.layout_switch()) picture_view.fit();
}

figure::GraphFigure shown_figure(state::Workspace& workspace) {
  static const figure::Overlay bare;
  state::Race* race = workspace.race();
  const bool local = workspace.shown_setup().problem().local;
  const figure::Overlay& overlay = local ? workspace.probe.overlay(race) : race != nullptr ? race->overlay() : bare;
  return {path_controls.picture(workspace), overlay, figure::light_palette()};
}

std::optional<figure::Box> drawn_square(const state::Workspace& workspace) {
  const bool current = viewed_frame + 1 == ImGui::GetFrameCount() && viewed_shape == workspace.shown_shape();
  const bool network = workspace.graph()->picture.arrangement != figure::Arrangement::matrix;
  return current && network ? picture_view.square() : std::nullopt;
}

void picture_panel(state::Workspace& workspace) {
  if (workspace.graph() == nullptr) return ui::centered_text(workspace.loading() ? "" : "There is no graph yet.");
  if (std::exchange(viewed_shape, workspace.shown_shape()) != workspace.shown_shape()) picture_view.fit();
  viewed_frame = ImGui::GetFrameCount();

  const ui::WithFont font(ui::Font::small);
  std::string notes;
  for (const std::string& note : state::notes_of(workspace))
    notes.append(notes.empty() ? "" : "\n").append("• " + note);
  ImVec2 room = ImGui::GetContentRegionAvail();
  if (!notes.empty()) {
    const float needed = ImGui::CalcTextSize(notes.c_str(), nullptr, false, room.x).y;
    room.y -= std::min(needed, room.y / 4) + ImGui::GetStyle().ItemSpacing.y;
  }

  const figure::GraphFigure shown = shown_figure(workspace);
  const bool local = workspace.shown_setup().problem().local;
  ImGui::BeginGroup();
  const views::GraphEvents events = picture_view.draw(shown.picture, shown.overlay, *ui::theme().palette, room);
  if (local && events.clicked && events.edge) workspace.probe.ask(*events.edge);
  ImGui::EndGroup();
  ui::describe({"picture", ""});
  path_controls.end_menu(workspace, picture_view, events);
  if (notes.empty()) return;
  const ui::Region region("notes", {}, {.scrolls = true});
  ui::wrapped_text(notes, ui::theme().muted);
}

}  // namespace nearopt::panels
