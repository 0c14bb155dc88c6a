#pragma once
// A tab's layout: a side panel with a footer, beside the main area. On a narrow page the settings and the main area
// take turns, above the footer, which stays.

#include <functional>
#include <string>

namespace nearopt::ui {

struct SplitView {
  std::string id;
  std::function<void()> header;    // One row above the settings. May be empty.
  std::function<void()> settings;  // These scroll. Without them there is no side panel, and no footer.
  std::function<void()> footer;    // Holds Run. May be empty.
  std::function<float(float width)> footer_height;
  std::function<void()> banner;  // Messages, which show in either turn. May be empty.
  std::function<void()> main;
  std::string main_label = "Results";
  bool starts_with_settings = false;
};

// Fills the room that is left.
void split_view(const SplitView& view);

// Gives the main area its turn. Call it from within the view, when Run is pressed.
void show_main_area();
// For a header that has replaced the settings with others.
void scroll_settings_to_top();

}  // namespace nearopt::ui
