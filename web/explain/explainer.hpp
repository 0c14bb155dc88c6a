#pragma once
// Explaining the gap, showing why an answer is optimal, and checking the user's own, as the Compare view meets them.

#include "web/state/workspace.hpp"

namespace nearopt::explainer {

// While it is open, the explainer takes the place of the picture and its caption. A link that hides the optimum opens
// it.
bool is_open(const state::Workspace& workspace);
// Fills the region that it is in.
void explainer_card(state::Workspace& workspace);

// The buttons that open it, at the cursor. They stay on the line.
void entry_buttons(const state::Workspace& workspace);
float entry_buttons_width(const state::Workspace& workspace);

}  // namespace nearopt::explainer
