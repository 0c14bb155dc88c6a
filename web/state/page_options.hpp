#pragma once
// How a link's author wants the page to appear. Whatever shows a control or changes the setup consults this.

#include <set>
#include <string>

namespace nearopt::state {

// The groups of controls that a link can hide or lock, in the order of group_names.
enum class Group {
  tabs,
  problem,  // The problem, its objective, and a path's ends.
  graph,    // The generator and seed, opening, pasting, drawing and editing.
  solvers,
  limits,
  share,  // The Share button, and the link from a frame to the full view.
};

inline constexpr const char* group_names[] = {"tabs", "problem", "graph", "solvers", "limits", "share"};

struct PageOptions {
  bool compact = false;  // Only the picture, the results and Run.
  std::string title;
  std::string task;
  std::set<Group> hidden;
  std::set<Group> locked;     // Shown, but disabled.
  bool hide_optimum = false;  // Until an answer is checked. It locks the tabs, since other views would show it.

  [[nodiscard]] bool shows(Group group) const { return hidden.count(group) == 0; }
  // Whether the user may change what the group sets, by any means: a control, a key, a drop or a click on the picture.
  [[nodiscard]] bool allows(Group group) const {
    return shows(group) && locked.count(group) == 0 && !(hide_optimum && group == Group::tabs);
  }
  // Another problem, or a scenario file, replaces every part of the setup.
  [[nodiscard]] bool allows_new_setup() const {
    return allows(Group::problem) && allows(Group::graph) && allows(Group::solvers) && allows(Group::limits);
  }

  bool operator==(const PageOptions&) const = default;
};

// Those of the link that was opened last.
inline PageOptions& page_options() {
  static PageOptions only;
  return only;
}

}  // namespace nearopt::state
