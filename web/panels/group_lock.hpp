#pragma once

#include <imgui.h>

#include "web/state/page_options.hpp"

namespace nearopt::panels {

// Until the end of the scope, controls are disabled if the link locks their group.
class GroupLock {
 public:
  explicit GroupLock(state::Group group) : group_(group) { ImGui::BeginDisabled(!state::page_options().allows(group)); }
  GroupLock(const GroupLock&) = delete;
  GroupLock& operator=(const GroupLock&) = delete;
  ~GroupLock() { ImGui::EndDisabled(); }

  [[nodiscard]] bool hidden() const { return !state::page_options().shows(group_); }

 private:
  state::Group group_;
};

}  // namespace nearopt::panels
