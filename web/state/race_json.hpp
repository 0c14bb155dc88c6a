#pragma once

#include <string>

#include "wasm/bindings/messages.hpp"
#include "web/state/race.hpp"

namespace nearopt::state {

// The JSON of `nearopt solve --json`, but for its count of edges, which is the picture's to give.
std::string race_json(const Race& race, const bindings::GraphMessage& graph);

}  // namespace nearopt::state
