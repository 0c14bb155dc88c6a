#pragma once

#include <string>

#include "core/engine/engine.hpp"

namespace nearopt {

// The JSON of `nearopt solve --json`. Scripts depend on every field.
std::string comparison_json(const Scenario& scenario, const Comparison& comparison);

}  // namespace nearopt
