#include "web/ui/fonts.hpp"

namespace nearopt::ui {
namespace {

std::string regular_typeface;
std::string semibold_typeface;

void add_font(std::string& typeface, float size, float pixel_ratio) {
  // Whatever web/bundle.js has kept.
  static constexpr ImWchar all_glyphs[] = {0x20, 0x22ff, 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.RasterizerDensity = pixel_ratio;
  config.OversampleH = pixel_ratio < 2 ? 2 : 1;
  config.RasterizerMultiply = pixel_ratio < 2 ? 1.15F : 1;
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(typeface.data(), static_cast<int>(typeface.size()), size, &config,
                                             all_glyphs);
}

}  // namespace

void set_typefaces(std::string regular, std::string semibold) {
  regular_typeface = std::move(regular);
  semibold_typeface = std::move(semibold);
}

void build_fonts(float pixel_ratio) {
  ImGui::GetIO().Fonts->Clear();
  // In the order of Font.
  add_font(regular_typeface, body_size, pixel_ratio);
  add_font(semibold_typeface, body_size, pixel_ratio);
  add_font(regular_typeface, em(0.94F), pixel_ratio);
  add_font(semibold_typeface, em(0.94F), pixel_ratio);
  add_font(semibold_typeface, em(1.25F), pixel_ratio);
}

}  // namespace nearopt::ui
