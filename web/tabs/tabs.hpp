#pragma once

#include "web/state/workspace.hpp"

namespace nearopt::tabs {

// The top bar and the current tab.
void draw_page(state::Workspace& workspace);

#define TAB(name, label, help) void name##_tab(state::Workspace& workspace);
#include "web/tabs/tabs.inc"
#undef TAB

}  // namespace nearopt::tabs
