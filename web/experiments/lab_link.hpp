#pragma once
// The Experiments view as links, without the text of a file.

#include "web/experiments/lab.hpp"

namespace nearopt::experiments {

Link preset_link(const Lab& lab);
// Also of a draft that cannot run yet.
Link draft_link(const Lab& lab);

}  // namespace nearopt::experiments
