#include "web/editor/editor.hpp"
#include "web/ui/fonts.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::editor {
namespace {

// An arrow that turns back on itself. `way` is -1 for one that points left, and 1 for right.
bool history_button(const ui::About& about, float way, bool enabled) {
  const float side = ImGui::GetFrameHeight();
  ImGui::BeginDisabled(!enabled);
  const bool clicked = ui::button(about, "", ui::Look::quiet, {side, side});
  const ImVec2 center = (ImGui::GetItemRectMin() + ImGui::GetItemRectMax()) / 2;
  const auto at = [&](float x, float y) { return center + ImVec2{way * x, y} * (side / 28); };
  const ImU32 ink = ImGui::GetColorU32(enabled ? ui::theme().text : ui::theme().muted);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PathLineTo(at(6, -3));
  list.PathLineTo(at(-2, -3));
  list.PathBezierCubicCurveTo(at(-8, -3), at(-8, 6), at(-2, 6));
  list.PathLineTo(at(2, 6));
  list.PathStroke(ink, ImDrawFlags_None, 1.6F);
  for (const ImVec2 corner : {at(2.5F, -6.5F), at(6, -3), at(2.5F, 0.5F)}) list.PathLineTo(corner);
  list.PathStroke(ink, ImDrawFlags_None, 1.6F);
  ImGui::EndDisabled();
  return clicked;
}

// A field has its own undo, and a drag or a menu is about the graph as it stands.
bool is_shortcut(ImGuiKey key, bool shift) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool busy = ImGui::IsAnyItemActive() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  return !busy && io.KeyCtrl && io.KeyShift == shift && ImGui::IsKeyPressed(key);
}

}  // namespace

float history_buttons_width(Spot spot) {
  const bool in_bar = !state::page_options().compact && ImGui::GetIO().DisplaySize.x >= ui::em(48);
  return state::Workspace::editing_locked() || in_bar != (spot == Spot::bar) ? 0 : 2 * ImGui::GetFrameHeight();
}

void history_buttons(state::Workspace& workspace, Spot spot) {
  if (history_buttons_width(spot) == 0) return;
  const ui::About undo{"undo", "Undo the last change to the problem, the graph or the solvers (Ctrl or Cmd + Z)."};
  if (history_button(undo, -1, workspace.can_undo()) || is_shortcut(ImGuiKey_Z, false)) workspace.undo();
  ImGui::SameLine(0, 0);
  const ui::About redo{"redo", "Redo what was undone (Ctrl or Cmd + Shift + Z, or Ctrl + Y)."};
  if (history_button(redo, 1, workspace.can_redo()) || is_shortcut(ImGuiKey_Z, true) ||
      is_shortcut(ImGuiKey_Y, false)) {
    workspace.redo();
  }
  ImGui::SameLine(0, 0);
}

}  // namespace nearopt::editor
