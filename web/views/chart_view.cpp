#include "web/views/chart_view.hpp"

namespace nearopt::views {

void chart_view(const figure::Chart&, const figure::Palette&, ImVec2 size) { ImGui::Dummy(size); }

void series_swatch(const figure::Palette&, std::size_t) { ImGui::Dummy({ImGui::GetFontSize(), ImGui::GetFontSize()}); }

}  // namespace nearopt::views
