#include "web/views/draw_list_painter.hpp"

#include <cfloat>

namespace nearopt::views {

using figure::Box;
using figure::Color;
using figure::Stroke;

float DrawListPainter::text_width(std::string_view text) const {
  if (text.empty()) return 0;
  return ImGui::GetFont()->CalcTextSizeA(em(), FLT_MAX, 0, text.data(), text.data() + text.size()).x;
}

// One quad over ImGui's texture of lines, which has a row for each whole number of pixels. ImGui itself uses that
// only for whole widths on plain screens, and otherwise three times the triangles.
void DrawListPainter::solid_line(Point from, Point to, const Stroke& stroke) {
  const float distance = figure::length(to - from);
  if (distance == 0) return;
  const float scale = ImGui::GetIO().DisplayFramebufferScale.x;
  const float exact = stroke.width * scale;
  const float pixels = std::clamp(std::round(exact + 0.25F), 1.0F, float{IM_DRAWLIST_TEX_LINES_WIDTH_MAX - 1});
  // A hairline that was rounded up is fainter to match.
  const figure::Color color = exact < 2 ? stroke.color.faded(std::min(exact / pixels, 1.0F)) : stroke.color;
  const Point side = Point{to.y - from.y, from.x - to.x} * ((pixels / 2 + 1) / scale / distance);
  const ImVec4 row = ImGui::GetIO().Fonts->TexUvLines[static_cast<int>(pixels)];
  list_.PrimReserve(6, 4);
  list_.PrimQuadUV(to_imgui(from + side), to_imgui(to + side), to_imgui(to - side), to_imgui(from - side),
                   {row.x, row.y}, {row.x, row.y}, {row.z, row.w}, {row.z, row.w}, to_imgui(color));
}

void DrawListPainter::dashed_line(Point from, Point to, const Stroke& stroke) {
  const auto [on, off] = figure::dash_pattern(stroke);
  const float total = figure::length(to - from);
  const auto dashes = static_cast<int>(std::ceil(total / (on + off)));
  for (int dash = 0; dash < dashes; ++dash) {
    const float start = static_cast<float>(dash) * (on + off);
    solid_line(from + (to - from) * (start / total), from + (to - from) * std::min((start + on) / total, 1.0F), stroke);
  }
}

void DrawListPainter::line(Point from, Point to, const Stroke& stroke) {
  // A level or upright line is sharp only if its sides fall between pixels.
  const float half = stroke.width / 2;
  if (from.x == to.x) from.x = to.x = snapped(from.x - half) + half;
  if (from.y == to.y) from.y = to.y = snapped(from.y - half) + half;
  if (stroke.dash == figure::Dash::solid) {
    solid_line(from, to, stroke);
  } else {
    dashed_line(from, to, stroke);
  }
}

// Piece by piece, because ImGui's joins pinch where pieces are shorter than the line is wide.
void DrawListPainter::polyline(std::span<const Point> points, const Stroke& stroke) {
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Point along = points[i] - points[i - 1];
    const float distance = figure::length(along);
    if (distance == 0) continue;
    const Point join = i + 1 < points.size() ? along * (stroke.width / 2 / distance) : Point{};
    line(points[i - 1], points[i] + join, stroke);
  }
}

void DrawListPainter::polygon(std::span<const Point> corners, Color fill) {
  for (const Point corner : corners) list_.PathLineTo(to_imgui(corner));
  list_.PathFillConvex(to_imgui(fill));
}

void DrawListPainter::circle(Point center, float radius, Color fill) {
  list_.AddCircleFilled(to_imgui(center), radius, to_imgui(fill), std::clamp(static_cast<int>(4 * radius), 8, 40));
}

void DrawListPainter::rectangle(const Box& box, Color fill, float rounding) {
  list_.AddRectFilled(to_imgui(box.min), to_imgui(box.max), to_imgui(fill), rounding);
}

void DrawListPainter::text(Point anchor, std::string_view text, const figure::TextStyle& style) {
  if (text.empty()) return;
  const float share = style.align == figure::Align::left ? 0 : style.align == figure::Align::center ? 0.5F : 1;
  // Digits and capitals sit a little below the middle of their line.
  const Point offset{-share * text_width(text), -0.55F * em()};
  const auto turned = [&](Point point) { return style.upwards ? Point{point.y, -point.x} : point; };
  const Point corner = anchor + turned(offset);

  // ImGui neither turns text nor places it between whole units, so it is set at the origin and then moved.
  const int first = list_.VtxBuffer.Size;
  ImGui::GetFont()->RenderText(&list_, em(), {0, 0}, to_imgui(style.color), {-FLT_MAX, -FLT_MAX, FLT_MAX, FLT_MAX},
                               text.data(), text.data() + text.size());
  for (int i = first; i < list_.VtxBuffer.Size; ++i) {
    ImVec2& position = list_.VtxBuffer[i].pos;
    position = to_imgui(Point{snapped(corner.x), snapped(corner.y)} + turned(to_point(position)));
  }
}

void DrawListPainter::push_clip(const Box& box) { list_.PushClipRect(to_imgui(box.min), to_imgui(box.max), true); }

void DrawListPainter::pop_clip() { list_.PopClipRect(); }

}  // namespace nearopt::views
