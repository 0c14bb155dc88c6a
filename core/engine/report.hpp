#pragma once

#include <string>

#include "core/engine/engine.hpp"

namespace nearopt {

// The JSON of `nearopt solve --json` and of `nearopt list --json`. Scripts depend on every field.
std::string comparison_json(const Scenario& scenario, const Comparison& comparison);
std::string catalog_json();

}  // namespace nearopt
