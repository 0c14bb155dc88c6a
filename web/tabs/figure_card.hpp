#pragma once
// Parts of the card that holds the picture.

#include "web/state/workspace.hpp"

namespace nearopt::tabs {

// One line on the graph, with Explain, Edit and Save, which leaves `reserved` free on its right.
void picture_caption(state::Workspace& workspace, float reserved);
// For local matching: the picture, a query and the degrees, as the room allows.
void local_figures(state::Workspace& workspace, bool holds_degrees);

}  // namespace nearopt::tabs
