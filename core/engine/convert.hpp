#pragma once

#include "core/engine/scenario.hpp"

namespace nearopt {

struct Conversion {
  std::string text;
  std::string read_as;
  std::vector<std::string> notes;  // On the reading, and on what the new format cannot carry.
};

// The scenario's graph in one of io::writable_formats(), with its loops and parallel edges.
// The problem only says what a table means, and whether the graph needs sides.
Conversion convert(const Scenario& scenario, std::string_view format);

}  // namespace nearopt
