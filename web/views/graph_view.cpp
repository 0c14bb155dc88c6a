#include "web/views/graph_view.hpp"

namespace nearopt::views {

GraphEvents GraphView::draw(const figure::Picture&, const figure::Overlay&, const figure::Palette&, ImVec2 size) {
  ImGui::Dummy(size);
  return {};
}

void GraphView::fit() {}

}  // namespace nearopt::views
