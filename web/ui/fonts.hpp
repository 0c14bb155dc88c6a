#pragma once

#include <imgui.h>

#include <cstdint>
#include <string>

namespace nearopt::ui {

enum class Font : std::uint8_t { body, strong, small, small_strong, title };

// The bytes of two TrueType files.
void set_typefaces(std::string regular, std::string semibold);
// Rasterises them for a screen with so many device pixels to a CSS pixel.
void build_fonts(float pixel_ratio);

// Lengths are written in lines of body text.
inline constexpr float body_size = 16;
constexpr float em(float lines) { return static_cast<float>(static_cast<int>(lines * body_size)); }

// Uses a font until the end of the scope.
class WithFont {
 public:
  explicit WithFont(Font font) { ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]); }
  WithFont(const WithFont&) = delete;
  WithFont& operator=(const WithFont&) = delete;
  ~WithFont() { ImGui::PopFont(); }
};

}  // namespace nearopt::ui
