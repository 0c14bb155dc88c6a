#pragma once

#include <imgui.h>

#include <string>

#include "web/ui/fonts.hpp"

namespace nearopt::ui {

inline constexpr float gap = em(0.63F);

struct RegionStyle {
  ImVec2 padding;
  ImU32 fill = 0;  // With a fill, it is a card with a border.
  bool scrolls = false;
};

RegionStyle card_style();

// A child window at the cursor, until the end of the scope. A size of 0 takes the rest, and a negative one leaves so
// much.
class Region {
 public:
  Region(const char* id, ImVec2 size, const RegionStyle& style);
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;
  ~Region() { ImGui::EndChild(); }
};

// Until the end of the scope, what is drawn goes to the HTML form, and not to the canvas.
class FormOnly {
 public:
  FormOnly();
  FormOnly(const FormOnly&) = delete;
  FormOnly& operator=(const FormOnly&) = delete;
  ~FormOnly();

  static bool active();
};

// As on a phone: there is no room for a side panel beside the main area.
bool is_narrow();

// These never read the text as a format or an id, so it may be the user's.
void text(const std::string& words, ImU32 color);
void wrapped_text(const std::string& words, ImU32 color);
// Cut short with dots where it is wider than `width`.
void elided_text(const std::string& words, ImU32 color, float width);
// In the middle of the room that is left.
void centered_text(const std::string& words);
float text_width(const std::string& words);

// Also begins a group of the form.
void heading(const std::string& words);
// Moves the cursor so that an item of this width ends at the right edge.
void align_right(float width);

}  // namespace nearopt::ui
