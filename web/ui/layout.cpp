#include "web/ui/layout.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "web/ui/fields.hpp"
#include "web/ui/theme.hpp"

namespace nearopt::ui {

namespace {

int form_only_depth = 0;

}  // namespace

RegionStyle card_style() { return {.padding = {em(0.75F), em(0.5F)}, .fill = theme().surface}; }

Region::Region(const char* id, ImVec2 size, const RegionStyle& style) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, style.padding);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, style.fill);
  const ImGuiWindowFlags fixed = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
  ImGui::BeginChild(id, size, style.fill != 0 ? ImGuiChildFlags_Border : ImGuiChildFlags_AlwaysUseWindowPadding,
                    ImGuiWindowFlags_NavFlattened | (style.scrolls ? 0 : fixed));
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  // Edges are smoothed over one device pixel, not one CSS pixel.
  ImGui::GetWindowDrawList()->_FringeScale = 1 / ImGui::GetIO().DisplayFramebufferScale.x;
}

FormOnly::FormOnly() {
  ImGui::SetNextWindowPos({-em(100), 0});
  ImGui::SetNextWindowSize({em(18), em(40)});
  ImGui::Begin(("form only " + std::to_string(form_only_depth++)).c_str(), nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing);
}

FormOnly::~FormOnly() {
  ImGui::End();
  --form_only_depth;
}

bool FormOnly::active() { return form_only_depth > 0; }

bool is_narrow() { return ImGui::GetIO().DisplaySize.x < em(37.5F); }

void text(const std::string& words, ImU32 color) {
  ImGui::PushStyleColor(ImGuiCol_Text, color);
  ImGui::TextUnformatted(words.c_str());
  ImGui::PopStyleColor();
}

void wrapped_text(const std::string& words, ImU32 color) {
  ImGui::PushTextWrapPos();
  text(words, color);
  ImGui::PopTextWrapPos();
}

void elided_text(const std::string& words, ImU32 color, float width) {
  if (text_width(words) <= width) return text(words, color);
  const char* end = nullptr;
  const float room = std::max(width - text_width("…"), 1.0F);
  ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), room, 0, words.c_str(), nullptr, &end);
  text(std::string(words.c_str(), end) + "…", color);
}

void centered_text(const std::string& words) {
  const ImVec2 room = ImGui::GetContentRegionAvail();
  const ImVec2 size = ImGui::CalcTextSize(words.c_str(), nullptr, false, room.x);
  ImGui::SetCursorPos(ImGui::GetCursorPos() + ImFloor(ImMax((room - size) / 2, {})));
  wrapped_text(words, theme().muted);
}

float text_width(const std::string& words) { return ImGui::CalcTextSize(words.c_str()).x; }

void heading(const std::string& words) {
  begin_group(words);
  if (ImGui::GetCursorPosY() > em(1)) ImGui::Dummy({0, em(0.3F)});
  const WithFont font(Font::strong);
  text(words, theme().text);
}

void align_right(float width) {
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(ImGui::GetContentRegionAvail().x - width, 0.0F));
}

}  // namespace nearopt::ui
