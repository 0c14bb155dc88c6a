#pragma once
// A link's content as a JSON file, for graphs that no address can hold.

#include <string>
#include <string_view>

#include "core/engine/link.hpp"

namespace nearopt {

inline constexpr int scenario_file_version = 1;

// {"nearopt": "scenario", "version": 1, "scenario": {...}, "page": {the link's extras}, "run": true}
std::string scenario_file_text(const Link& link);
// Throws an InputError. The scenario is validated.
Link read_scenario_file(std::string_view bytes);

}  // namespace nearopt
