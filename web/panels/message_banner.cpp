#include <algorithm>

#include "web/panels/panels.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {

bool banner(const std::string& message, bool is_error, const std::string& dismiss_help) {
  if (message.empty()) return false;
  ui::RegionStyle style = ui::card_style();
  style.fill = is_error ? ui::theme().bad_wash : ui::theme().accent_wash;
  style.scrolls = true;
  const float width =
      ImGui::GetContentRegionAvail().x - 2 * style.padding.x - ui::button_width("Dismiss") - 2 * ui::gap;
  const float height =
      ImGui::CalcTextSize(message.c_str(), nullptr, false, width).y + 2 * ImGui::GetStyle().FramePadding.y;

  const ui::Region region("message", {0, std::min(height, ui::em(7)) + 2 * style.padding.y}, style);
  ImGui::AlignTextToFramePadding();
  ImGui::PushTextWrapPos(style.padding.x + width);
  ui::text(message, is_error ? ui::theme().bad : ui::theme().text);
  ImGui::PopTextWrapPos();
  ImGui::SameLine();
  ui::align_right(ui::button_width("Dismiss"));
  return ui::button({"dismiss", dismiss_help}, "Dismiss");
}

void message_banner(state::Workspace& workspace) {
  if (workspace.message().empty() && banner(workspace.hunt.verdict(), false, "Close this message.")) {
    workspace.hunt.dismiss();
  }
  if (banner(workspace.message(), true, "Close this message, and keep the graph that is shown."))
    workspace.dismiss_message();
}

}  // namespace nearopt::panels
