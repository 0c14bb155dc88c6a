#pragma once
// What the picture of a path has besides: a choice of layout, and ends that are picked by clicking.

#include "web/state/workspace.hpp"
#include "web/views/graph_view.hpp"

namespace nearopt::panels {

class PathControls {
 public:
  // The graph on show, in the chosen layout.
  const figure::Picture& picture(const state::Workspace& workspace);

  // Takes no room until there is a path to lay the graph along. True when the layout changes.
  bool layout_switch();
  [[nodiscard]] float layout_switch_width() const;

  // Follows a click on a vertex with a menu.
  void end_menu(state::Workspace& workspace, const views::GraphView& view, const views::GraphEvents& events);

 private:
  std::string shape_;  // Of the graph that the rest is about.
  // It outlasts a change of ends, so that the vertices move only once, when there is a new path.
  std::vector<Vertex> path_;
  std::optional<figure::Picture> ring_;
  bool along_path_ = false;
  std::optional<bool> chosen_along_path_;
  Vertex clicked_ = none;
};

}  // namespace nearopt::panels
