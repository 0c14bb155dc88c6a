#pragma once

#include <string>

#include "web/state/workspace.hpp"

namespace nearopt::state {

// The selected answer in the user's names, for those who cannot see the picture. It needs a race.
std::string answer_text(const Workspace& workspace);

}  // namespace nearopt::state
