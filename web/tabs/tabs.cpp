#include "web/tabs/tabs.hpp"

#include <map>

#include "web/editor/editor.hpp"
#include "web/panels/group_lock.hpp"
#include "web/tabs/page_link.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::tabs {
namespace {

const std::vector<ui::Choice> tab_choices{
#define TAB(name, label, help) {#name, label, help},
#include "web/tabs/tabs.inc"
#undef TAB
};

const std::map<std::string, void (*)(state::Workspace&)> tab_painters{
#define TAB(name, label, help) {#name, name##_tab},
#include "web/tabs/tabs.inc"
#undef TAB
};

// The same mark as the icon in index.html.
void draw_logo(float side) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + ImVec2{side, side}, ui::theme().accent, side / 4);
  ImVec2 points[] = {{7, 17}, {7, 7}, {17, 17}, {17, 7}};
  for (ImVec2& point : points) {
    point = corner + point * (side / 24);
    list.AddCircleFilled(point, side / 10, ui::theme().on_accent);
  }
  for (int i = 0; i < 3; ++i) list.AddPolyline(points + i, 2, ui::theme().on_accent, ImDrawFlags_None, side / 14);
  ImGui::Dummy({side, side});
}

void top_bar(state::Workspace& workspace) {
  const float height = ImGui::GetFrameHeight();
  const ui::Region region("bar", {0, height}, {});
  draw_logo(height);
  if (!ui::is_narrow()) {
    ImGui::SameLine();
    const ui::WithFont font(ui::Font::title);
    ImGui::SetCursorPosY((height - ImGui::GetFontSize()) / 2);
    ui::text("Nearopt", ui::theme().text);
  }
  const float after_name = ImGui::GetItemRectMax().x - ImGui::GetWindowPos().x + ui::em(ui::is_narrow() ? 0.5F : 1);
  // Leaves room for the buttons on the right.
  const float tab_room = ImGui::GetWindowWidth() - after_name - ui::em(ui::is_narrow() ? 10.5F : 14);
  ImGui::SetCursorPos({after_name, 0});
  if (const panels::GroupLock lock(state::Group::tabs); !lock.hidden()) {
    if (const auto chosen =
            ui::segments_within(tab_room, {"tab", "Which view is on show."}, tab_choices, current_tab()))
      show_tab(*chosen);
  }

  const bool dark = ui::theme().palette == &figure::dark_palette();
  const std::string other_theme = dark ? "Light" : "Dark";
  const float right = ImGui::GetWindowWidth() - ui::button_width(other_theme) - ui::button_width("Help");
  const float share_width = state::page_options().shows(state::Group::share) ? ui::button_width("Share") : 0;
  ImGui::SetCursorPos({right - share_width - editor::history_buttons_width(editor::Spot::bar), 0});
  if (current_tab() == "compare") editor::history_buttons(workspace, editor::Spot::bar);
  if (const panels::GroupLock lock(state::Group::share); !lock.hidden()) {
    ImGui::SetCursorPos({right - share_width, 0});
    if (ui::button({"share", "A link to this, a frame for a course page, or a file."}, "Share", ui::Look::link))
      browser::call_host("showShare");
  }
  ImGui::SetCursorPos({right, 0});
  if (ui::button({"theme", "Switch between light and dark colours."}, other_theme, ui::Look::quiet))
    ui::set_theme(!dark);
  ImGui::SameLine(0, 0);
  if (ui::button({"help", "What this page does, and its shortcuts."}, "Help", ui::Look::quiet)) browser::show_help();
}

}  // namespace

void draw_page(state::Workspace& workspace) {
  ImGui::SetNextWindowPos({0, brief_height()});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize - ImVec2{0, brief_height()});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui::gap, ui::em(0.5F)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBackground);
  ImGui::PopStyleVar(2);
  if (!state::page_options().compact) top_bar(workspace);
  tab_painters.at(current_tab())(workspace);
  ImGui::End();
}

}  // namespace nearopt::tabs
