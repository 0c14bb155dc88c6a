#include <algorithm>

#include "web/editor/editor.hpp"
#include "web/explain/explainer.hpp"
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
