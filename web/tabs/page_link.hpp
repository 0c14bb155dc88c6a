#pragma once
// The whole page as links, and what is done to whichever tab is on show.

#include <optional>
#include <vector>

#include "core/engine/link.hpp"
#include "web/state/workspace.hpp"

namespace nearopt::tabs {

// One tab's state. The link has neither the page's options nor the text of the file.
struct TabLink {
  Link link;
  std::optional<browser::GraphFile> file;
};

// Opened in order, these bring the page back as it is. The last is of the tab on show.
std::vector<TabLink> page_links(const state::Workspace& workspace);

// Takes the page's options and the tab's fields too. A `blob` that is not null stands for the link's empty graph.
// A bad link is explained, and changes nothing.
void open_page_link(state::Workspace& workspace, std::string_view fragment, const emscripten::val& blob);

// These concern the tab on show.
void complain(state::Workspace& workspace, std::string message);
std::string error_on_show(const state::Workspace& workspace);
bool is_running(const state::Workspace& workspace);
void run(state::Workspace& workspace);
void stop(state::Workspace& workspace);

// Of the HTML strip with the link's heading and task, which covers the top of the canvas.
inline float& brief_height() {
  static float height = 0;
  return height;
}

}  // namespace nearopt::tabs
