#pragma once
// A setup carries code exactly while it lists My solver. Drafts and consent are kept by web/browser/mine_drafts.js.

#include "web/state/workspace.hpp"

namespace nearopt::mine {

// For every setup of this problem.
void set_code(state::Workspace& workspace, const std::string& problem, const std::string& code);

// Gives the draft to a setup that has just listed My solver. While its tab is on show, Compare's setup lists it.
void follow_code(state::Workspace& workspace, bool tab_is_on_show);

// Its part in the race on show, if it has one.
const state::Entrant* own_entrant(const state::Workspace& workspace);

}  // namespace nearopt::mine
