// Workspace's undo and redo.
#include "core/engine/link.hpp"
#include "web/state/workspace.hpp"

namespace nearopt::state {

void Workspace::record_setup() {
  const PageOptions& options = page_options();
  if (options.locked != history_options_.locked || options.hidden != history_options_.hidden) {
    history_options_ = options;
    history_ = {};
  }
  if (graph_failed()) return;
  Setup recorded = setup;
  recorded.scenario.code.clear();  // The code editor has its own undo.
  history_.record(link_text({recorded.scenario}) + recorded.graph_key(), recorded);
}

void Workspace::undo() {
  if (!editing_locked()) restore(graph_failed() ? history_.present() : history_.undo());
}

void Workspace::redo() {
  if (!editing_locked()) restore(history_.redo());
}

void Workspace::restore(const Setup* earlier) {
  if (earlier == nullptr) return;
  if (earlier->graph_key() != setup.graph_key()) {
    run_wanted_ = false;
    run_if_small_ = true;
  }
  message_.clear();
  const Scenario left = std::exchange(setup, *earlier).scenario;
  if (left.problem == setup.scenario.problem) setup.scenario.code = left.code;
}

}  // namespace nearopt::state
