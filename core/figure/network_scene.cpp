#include "core/figure/network_scene.hpp"

#include "core/run/random.hpp"

namespace nearopt::figure {
namespace {

// WebGL may be done in software, which pays for every shape and every pixel.
constexpr std::size_t most_segments = 20'000;
constexpr std::size_t most_dots = 6'000;
constexpr float most_plain_cover = 0.8F;
constexpr float most_marked_cover = 0.35F;

float spacing_in(const Picture& picture, Point size) {
  if (picture.arrangement == Arrangement::columns) return picture.spacing * size.y;
  return picture.spacing * std::min(size.y, size.x / picture.aspect);
}

Stage network_stage(const Picture& picture, const Box& view, float em, float name_room) {
  const bool columns = picture.arrangement == Arrangement::columns;
  const Point room{std::max(view.width() - 2 * (em + name_room), em), view.height() - (columns ? 1.6F : 3) * em};
  Point size{std::min(room.x, room.y * picture.aspect * picture.stretch),
             std::min(room.y, room.x / picture.aspect * picture.stretch)};
  if (columns) {
    size.y = std::min(room.y, 6 * em / picture.spacing);
    size.x = std::min(room.x, std::max(1.7F * size.y, 16 * em));
  } else {
    size = size * std::min(1.0F, 11 * em / spacing_in(picture, size));  // A tiny graph need not fill the view.
  }
  const float most_zoom = std::clamp((columns ? 4 : 14) * em / spacing_in(picture, size), 3.0F, 5000.0F);
  return {view, Box::around(view.center() - Point{0, (columns ? 0.6F : 0.3F) * em}, size), most_zoom, columns};
}

// Cuts a segment down to its part inside the box, if it has one (Liang and Barsky).
bool clip_to(const Box& box, Point& from, Point& to) {
  if (!box.overlaps(Box::spanning(from, to))) return false;
  if (box.contains(from) && box.contains(to)) return true;
  const Point along = to - from;
  float enter = 0;
  float leave = 1;
  for (const auto axis : {&Point::x, &Point::y}) {
    if (along.*axis == 0) continue;
    const float low = (box.min.*axis - from.*axis) / along.*axis;
    const float high = (box.max.*axis - from.*axis) / along.*axis;
    enter = std::max(enter, std::min(low, high));
    leave = std::min(leave, std::max(low, high));
  }
  to = from + along * leave;
  from = from + along * enter;
  return enter < leave;
}

struct Projection {
  const std::vector<Point>& positions;
  Box square;
  Box view;

  Point operator()(Vertex vertex) const {
    return square.min + Point{positions[vertex].x * square.width(), positions[vertex].y * square.height()};
  }
  [[nodiscard]] bool shows_an_end(const Edge& edge) const {
    return view.contains((*this)(edge.from)) || view.contains((*this)(edge.to));
  }
  // Keeps the edge if it is in view, and returns the length that is.
  float add(const Edge& edge, const Layer* layer, std::vector<Segment>& segments) const {
    Segment segment{(*this)(edge.from), (*this)(edge.to), &edge, layer};
    if (!clip_to(view, segment.from, segment.to)) return 0;
    segments.push_back(segment);
    return length(segment.to - segment.from);
  }
};

// Every layer is thinned alike, which keeps their proportions. Strides are powers of two, so that the edges shown
// change seldom during a pan.
void gather_marked(const Overlay& overlay, const Projection& project, float area, NetworkScene& scene) {
  const auto gather = [&](std::size_t stride) {
    scene.marked.clear();
    scene.marked_stride = stride;
    scene.marked_cover = 0;
    for (const Layer& layer : overlay.layers) {
      for (std::size_t i = 0; i < layer.edges.size(); i += stride) {
        if (scene.marked_end_in_view && !project.shows_an_end(layer.edges[i])) continue;
        scene.marked_cover += project.add(layer.edges[i], &layer, scene.marked) / area;
      }
    }
  };
  std::size_t total = 0;
  for (const Layer& layer : overlay.layers) total += layer.edges.size();
  std::size_t stride = 1;
  while (total / stride > most_segments) stride *= 2;
  gather(stride);
  const auto passes_through = [&](const Segment& segment) { return !project.shows_an_end(*segment.edge); };
  if (scene.marked_cover > most_marked_cover / 3 && scene.marked.size() > 100 &&
      std::any_of(scene.marked.begin(), scene.marked.end(), passes_through)) {
    scene.marked_end_in_view = true;
    gather(stride);
  }

  float load =
      std::max(scene.marked_cover / most_marked_cover, static_cast<float>(scene.marked.size()) / most_segments);
  for (; load > 1 && total / stride > 200; load /= 2) stride *= 2;
  for (; load <= 0.5F && stride > 1; load *= 2) stride /= 2;
  if (stride != scene.marked_stride) gather(stride);
  // In a tangle, the top layer would bury the others and seem the largest.
  if (stride > 1) Random(0, Stream::layout).shuffle(scene.marked);
}

// The sides of the box that would hold the vertices, were they spread evenly, as shares of the picture's.
Point occupied_share(const std::vector<Point>& positions) {
  Point sum;
  Point squares;
  float count = 0;
  for (std::size_t i = 0; i < positions.size(); i += positions.size() / 500 + 1, ++count) {
    sum += positions[i];
    squares += {positions[i].x * positions[i].x, positions[i].y * positions[i].y};
  }
  if (count == 0) return {1, 1};
  const auto side = [&](float total, float total_of_squares) {
    return std::sqrt(std::clamp(12 * (total_of_squares - total * total / count) / count, 0.0F, 1.0F));
  };
  return {side(sum.x, squares.x), side(sum.y, squares.y)};
}

}  // namespace

NetworkScene network_scene(const GraphFigure& figure, const Box& view, float em, float name_room) {
  const Graph& graph = figure.picture.graph;
  NetworkScene scene{network_stage(figure.picture, view, em, name_room)};
  scene.spacing = spacing_in(figure.picture, scene.stage.scale(figure.camera));
  const Projection project{graph.positions, scene.stage.square(figure.camera), view.grown(em)};
  const Point occupied = occupied_share(graph.positions);
  const float area = std::clamp(occupied.x * project.square.width(), 8 * em, view.width()) *
                     std::clamp(occupied.y * project.square.height(), 5 * em, view.height());

  scene.plain_is_sample = graph.edge_count() < figure.picture.edge_count;
  for (const Edge& edge : graph.edges) {
    if (scene.plain.size() == most_segments || (scene.plain_cover > most_plain_cover && scene.plain.size() > 500)) {
      scene.plain_is_sample = true;
      break;
    }
    scene.plain_cover += project.add(edge, nullptr, scene.plain) / area;
  }
  gather_marked(figure.overlay, project, area, scene);

  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (const Point center = project(vertex); project.view.contains(center)) scene.dots.push_back({center, vertex});
    if (scene.dots.size() > most_dots) {
      scene.dots.clear();  // So many would hide the edges, whose ends show where they are.
      break;
    }
  }
  return scene;
}

}  // namespace nearopt::figure
