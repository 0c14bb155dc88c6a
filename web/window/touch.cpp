// The receiving end of touch.js.
#include <emscripten/bind.h>
#include <imgui_internal.h>

#include <algorithm>

#include "web/ui/theme.hpp"
#include "web/window/window.hpp"

namespace nearopt::window {
namespace {

ImGuiWindow* dragged_window = nullptr;
int dragged_axis = 0;

// Takes hold of the innermost region under the pointer that can scroll this way, if there is one.
bool grab_scroller(bool vertical) {
  dragged_axis = vertical ? 1 : 0;
  for (dragged_window = ImGui::GetCurrentContext()->HoveredWindow; dragged_window != nullptr;) {
    const bool scrolls = (dragged_window->Flags & ImGuiWindowFlags_NoScrollWithMouse) == 0;
    if (scrolls && (vertical ? dragged_window->ScrollbarY : dragged_window->ScrollbarX)) return true;
    const bool is_child = (dragged_window->Flags & ImGuiWindowFlags_ChildWindow) != 0;
    dragged_window = is_child ? dragged_window->ParentWindow : nullptr;
  }
  return false;
}

void drag_scroller(float x, float y) {
  if (dragged_window == nullptr) return;
  // Several moves may come between two frames.
  const float pending = dragged_window->ScrollTarget[dragged_axis];
  const float from = pending < FLT_MAX ? pending : dragged_window->Scroll[dragged_axis];
  if (dragged_axis == 0) ImGui::SetScrollX(dragged_window, std::max(from - x, 0.0F));
  if (dragged_axis == 1) ImGui::SetScrollY(dragged_window, std::max(from - y, 0.0F));
  note_input();
}

}  // namespace

EMSCRIPTEN_BINDINGS(touch_calls) {
  using emscripten::function;
  function("grabScroller", &grab_scroller);
  function("dragScroller", &drag_scroller);
  function("setCoarsePointer", &ui::set_coarse_pointer);
}

}  // namespace nearopt::window
