#include <algorithm>

#include "web/panels/panels.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {

void message_banner(state::Workspace& workspace) {
  const std::string& message = workspace.message();
  if (message.empty()) return;
  ui::RegionStyle style = ui::card_style();
  style.fill = ui::theme().bad_wash;
  style.scrolls = true;
  const float width =
      ImGui::GetContentRegionAvail().x - 2 * style.padding.x - ui::button_width("Dismiss") - 2 * ui::gap;
  const float height =
      ImGui::CalcTextSize(message.c_str(), nullptr, false, width).y + 2 * ImGui::GetStyle().FramePadding.y;

  const ui::Region region("message", {0, std::min(height, ui::em(7)) + 2 * style.padding.y}, style);
  ImGui::AlignTextToFramePadding();
  ImGui::PushTextWrapPos(style.padding.x + width);
  ui::text(message, ui::theme().bad);
  ImGui::PopTextWrapPos();
  ImGui::SameLine();
  ui::align_right(ui::button_width("Dismiss"));
  if (ui::button({"dismiss", "Close this message, and keep the graph that is shown."}, "Dismiss"))
    workspace.dismiss_message();
}

}  // namespace nearopt::panels
