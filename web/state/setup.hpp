#pragma once

#include <optional>
#include <string>

#include "core/engine/scenario.hpp"
#include "web/browser/host.hpp"
#include "web/browser/job.hpp"

namespace nearopt::state {

// What the side panel edits, as one plain value. It has either a generator or a file, and is always valid.
struct Setup {
  Scenario scenario;  // Its graph_text is never set: the file stands for it.
  std::optional<browser::GraphFile> file;

  static Setup from(Scenario scenario);
  static Setup example_of(const Problem& problem);

  [[nodiscard]] const Problem& problem() const;
  // Setups with equal keys have the same instance.
  [[nodiscard]] std::string graph_key() const;
  // Likewise, but for the ends of a path.
  [[nodiscard]] std::string shape_key() const;
  [[nodiscard]] browser::JobRequest request(std::string task, emscripten::val argument = emscripten::val::null()) const;

  void use_file(browser::GraphFile graph);
  void use_generator(Spec generator);
};

}  // namespace nearopt::state
