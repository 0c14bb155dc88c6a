#include <cctype>

#include "core/steps/scene.hpp"

namespace nearopt::steps {
namespace {

struct Key {
  std::string meaning;
  Look look;
  bool on_vertices = false;
  bool on_edges = false;
};

// The solution in hand, and each tone that the step uses in the graph.
std::vector<Key> keys_of(const Scene& scene, const Step& step) {
  const SolutionKind kind = scene.picture.solution_kind;
  const bool is_set = kind == SolutionKind::vertices;
  std::vector<Key> keys{{is_set                       ? "In the set"
                         : kind == SolutionKind::path ? "Path"
                                                      : "Matching",
                         {.held = true},
                         is_set,
                         !is_set}};
  const std::pair<Tone, const char*> usual[]{
      {Tone::first, "Marked"},    {Tone::second, "Also marked"}, {Tone::faded, "Out of play"},
      {Tone::focus, "Looked at"}, {Tone::accepted, "Taken"},     {Tone::refused, "Refused or dropped"},
      {Tone::plain, ""}};
  for (const auto& entry : usual) {
    const Tone tone = entry.first;
    const auto uses = [&](const std::vector<Look>& looks) {
      return tone != Tone::plain &&
             std::any_of(looks.begin(), looks.end(), [&](const Look& look) { return look.tone == tone; });
    };
    Key key{entry.second, {tone}, uses(scene.vertices), uses(scene.edges)};
    for (const auto& [named, meaning] : step.legend) {
      if (named == tone) key.meaning = meaning;
    }
    // What is said of the plain tone explains the labels, and needs no sample.
    if (key.meaning.empty() || (tone != Tone::plain && !key.on_vertices && !key.on_edges)) continue;
    key.meaning[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(key.meaning[0])));
    keys.push_back(std::move(key));
  }
  return keys;
}

}  // namespace

float draw_step_legend(figure::Painter& painter, const Scene& scene, const Step& step, const figure::Box& box) {
  const float em = painter.em();
  const float row = 1.35F * em;
  const auto sample_width = [&](const Key& key) {
    return ((key.on_vertices ? 1.3F : 0) + (key.on_edges ? 2.2F : 0)) * em;
  };
  std::vector<Key> keys = keys_of(scene, step);
  std::vector<Point> places;
  Point pen;
  for (Key& key : keys) {
    key.meaning = elided(painter, key.meaning, box.width() - sample_width(key));
    const float width = sample_width(key) + painter.text_width(key.meaning);
    if (pen.x > 0 && pen.x + width > box.width()) pen = {0, pen.y + row};
    places.push_back(pen);
    pen.x += width + em;
  }
  // Rows are kept in reserve, so that the graph stands still as keys come and go.
  const float top = box.max.y - std::max(pen.y + row, (box.width() < 28 * em ? 3.0F : 2.0F) * row);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Key& key = keys[i];
    Point at = Point{box.min.x, box.max.y - pen.y - row / 2} + places[i];
    painter.text(at + Point{sample_width(key), 0}, key.meaning, {scene.palette.muted_text});
    if (key.on_vertices) {
      draw_toned_vertex(painter, scene.palette, at + Point{0.6F * em, 0}, 0.4F * em, key.look);
      at.x += 1.3F * em;
    }
    if (!key.on_edges) continue;
    draw_toned_edge(painter, scene.palette, {at, at + Point{1.8F * em, 0}}, key.look);
    if (carries_sign(key.look.tone))
      draw_sign(painter, scene.palette, key.look.tone, at + Point{0.9F * em, 0}, 0.4F * em);
  }
  return top;
}

}  // namespace nearopt::steps
