#include "core/figure/network_scene.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::figure {
namespace {

constexpr std::size_t most_names = 400;
constexpr float longest_name_in_em = 10;

// Of the first names, which is enough to choose a style: any that is wider is cut short.
float widest_name(const Painter& painter, const Graph& graph) {
  if (graph.vertex_count == 0) return 0;
  float widest = painter.text_width(graph.name(graph.vertex_count - 1));
  for (Vertex vertex = 0; vertex < std::min<Vertex>(graph.vertex_count, most_names); ++vertex) {
    widest = std::max(widest, painter.text_width(graph.name(vertex)));
  }
  return std::min(widest, longest_name_in_em * painter.em());
}

class NetworkDrawing {
 public:
  NetworkDrawing(Painter& painter, const GraphFigure& figure, const Box& view)
      : painter_(painter),
        figure_(figure),
        palette_(figure.palette),
        em_(painter.em()),
        columns_(figure.picture.arrangement == Arrangement::columns),
        name_width_(widest_name(painter, figure.picture.graph)),
        scene_(network_scene(figure, view, em_, columns_ ? name_width_ : name_width_ / 2)) {
    const float disc = std::max(0.8F * em_, name_width_ / 2 + 0.25F * em_);
    names_inside_ = disc <= 1.2F * em_ && scene_.spacing >= (columns_ ? 2.2F : 2.6F) * disc;
    radius_ = names_inside_ ? disc : std::clamp(0.17F * scene_.spacing, 0.08F * em_, 0.34F * em_);
    const float boldest = std::clamp(0.3F * scene_.spacing, 0.1F * em_, 0.28F * em_);
    marked_width_ = std::clamp(0.2F / std::max(scene_.marked_cover, 0.01F), 0.1F * em_, boldest);
  }

  DrawnGraph draw() {
    DrawnGraph drawn{.stage = scene_.stage, .note = note()};
    const Dot* dot = dot_under_pointer();
    const Segment* segment = dot ? nullptr : segment_under_pointer();
    if (dot) drawn.vertex = dot->vertex;
    if (segment) {
      drawn.edge = *segment->edge;
      drawn.layer = segment->layer;
    }
    draw_edges(drawn);
    for (const Dot& each : scene_.dots) draw_vertex(each, &each == dot);
    if (scene_.dots.size() <= most_names) {
      for (const Dot& each : scene_.dots) taken_.push_back(Box{each.center, each.center}.grown(radius_));
      if (!drawn.note.empty()) taken_.push_back(note_box(painter_, drawn.note, scene_.stage.view));
      if (!names_inside_) draw_names();
      draw_weights();
    }
    return drawn;
  }

 private:
  [[nodiscard]] std::string note() const {
    if (!scene_.plain_is_sample && scene_.marked_stride == 1 && !scene_.marked_end_in_view) return "";
    std::string text = "Too dense to draw in full: ";
    if (scene_.marked_stride > 1) text += "1 in " + std::to_string(scene_.marked_stride) + " of ";
    if (scene_.marked_end_in_view) {
      text += "the marked edges that end in view, over ";
    } else if (scene_.marked_stride > 1) {
      text += "the marked edges, over ";
    }
    return text + (scene_.plain_is_sample ? "a faint sample of the " : "all ") +
           counted(figure_.picture.edge_count, "edge");
  }

  [[nodiscard]] const Dot* dot_under_pointer() const {
    if (!figure_.pointer) return nullptr;
    const Dot* nearest = nullptr;
    float reach = radius_ + 0.25F * em_;
    for (const Dot& dot : scene_.dots) {
      if (const float distance = length(dot.center - *figure_.pointer); distance < reach) {
        reach = distance;
        nearest = &dot;
      }
    }
    return nearest;
  }

  [[nodiscard]] const Segment* segment_under_pointer() const {
    if (!figure_.pointer) return nullptr;
    const Segment* nearest = nullptr;
    float reach = 0.4F * em_;
    for (const auto* segments : {&scene_.marked, &scene_.plain}) {
      for (const Segment& segment : *segments) {
        if (const float distance = distance_to_segment(*figure_.pointer, segment.from, segment.to); distance < reach) {
          reach = distance;
          nearest = &segment;
        }
      }
      if (nearest) break;
    }
    return nearest;
  }

  void draw_edges(const DrawnGraph& hovered) {
    const float opacity = std::clamp(0.075F / std::max(scene_.plain_cover, 0.01F), 0.16F, 0.8F);
    const Stroke plain{palette_.edge.faded(opacity), 0.075F * em_};
    for (const Segment& segment : scene_.plain) painter_.line(segment.from, segment.to, plain);

    if (hovered.vertex) {
      for (const Segment& segment : scene_.plain) {
        if (segment.edge->from != hovered.vertex && segment.edge->to != hovered.vertex) continue;
        painter_.line(segment.from, segment.to, {palette_.text.faded(0.75F), 0.1F * em_});
      }
    }
    for (const Segment& segment : hovered.layer ? scene_.marked : scene_.plain) {
      if (*segment.edge != hovered.edge) continue;
      painter_.line(segment.from, segment.to, {palette_.text.faded(0.25F), marked_width_ + 0.35F * em_});
    }

    for (const Segment& segment : scene_.marked) {
      const Stroke stroke = role_stroke(segment.layer->role, palette_, marked_width_);
      // Hides the plain edge, which would show between the dashes.
      if (stroke.dash != Dash::solid && opacity > 0.3F)
        painter_.line(segment.from, segment.to, {palette_.background, 2});
      painter_.line(segment.from, segment.to, stroke);
    }
  }

  void draw_vertex(const Dot& dot, bool hovered) {
    if (hovered) painter_.circle(dot.center, radius_ + 0.3F * em_, palette_.text.faded(0.25F));
    if (radius_ < 0.12F * em_) {
      painter_.rectangle(Box{dot.center, dot.center}.grown(0.8F * radius_), palette_.vertex.faded(0.6F), 0);
      return;
    }
    painter_.circle(dot.center, radius_, palette_.vertex);
    if (!names_inside_) return;
    painter_.circle(dot.center, radius_ - 0.09F * em_, palette_.background);
    painter_.text(dot.center, elided(painter_, figure_.picture.graph.name(dot.vertex), 2 * radius_),
                  {palette_.text, Align::center});
  }

  // Among the places where a label would cover no other, takes the one farthest from the `rivals`, so that it is
  // clear what the label belongs to. Earlier places win ties.
  std::optional<Box> claim(std::span<const Point> places, Point size, std::span<const Segment> rivals,
                           const Edge* own) {
    std::optional<Box> best;
    float best_clearance = -1;
    const float enough = 0.4F * size.x + 0.3F * em_;
    for (const Point place : places) {
      const Box box = Box::around(place, size);
      if (!scene_.stage.view.contains(box.min) || !scene_.stage.view.contains(box.max)) continue;
      if (std::any_of(taken_.begin(), taken_.end(), [&](const Box& other) { return box.overlaps(other); })) continue;
      float clearance = enough;
      for (const Segment& rival : rivals) {
        if (own && *rival.edge == *own) continue;
        clearance = std::min(clearance, distance_to_segment(place, rival.from, rival.to));
      }
      if (clearance > best_clearance + 0.5F) {
        best_clearance = clearance;
        best = box;
      }
      if (clearance == enough) break;
    }
    if (best) taken_.push_back(*best);
    return best;
  }

  // The edges that labels keep away from: all of them if they are few, else the marked ones if those are.
  [[nodiscard]] std::span<const Segment> prominent(std::size_t most) const {
    if (!scene_.plain_is_sample && scene_.plain.size() <= most) return scene_.plain;
    if (scene_.marked.size() <= most) return scene_.marked;
    return {};
  }

  void draw_names() {
    const bool few = !columns_ && scene_.dots.size() <= 60;
    if (!few && scene_.spacing < (columns_ ? 0.8F : 2.2F) * em_) return;
    for (const Dot& dot : scene_.dots) {
      const std::string name = elided(painter_, figure_.picture.graph.name(dot.vertex), longest_name_in_em * em_);
      const Point size{painter_.text_width(name) + 0.3F * em_, (columns_ ? 0.78F : 1.05F) * em_};
      const float dx = size.x / 2 + radius_ + 0.15F * em_;
      const float dy = size.y / 2 + radius_ + 0.1F * em_;
      std::vector<Point> places{{0, -dy}, {0, dy}, {dx, 0}, {-dx, 0}, {dx, -dy}, {-dx, -dy}, {dx, dy}, {-dx, dy}};
      if (columns_) places = {{dot.center.x < scene_.stage.fitted.center().x ? -dx : dx, 0}};
      for (Point& place : places) place += dot.center;
      if (const auto box = claim(places, size, prominent(300), nullptr)) {
        if (!columns_) painter_.rectangle(*box, palette_.background.faded(0.8F), 0.25F * em_);
        painter_.text(box->center(), name, {palette_.text, Align::center});
      }
    }
  }

  void draw_weight(const Segment& segment, std::span<const Segment> rivals) {
    const std::string label = weight_label(segment.edge->weight);
    const Point size{painter_.text_width(label) + 0.45F * em_, 1.05F * em_};
    const Point along = segment.to - segment.from;
    if (length(along) < 2 * radius_ + 1.5F * em_) return;
    std::vector<Point> places(33);  // From the middle outwards.
    for (int i = 0; i < static_cast<int>(places.size()); ++i) {
      const int step = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      places[i] = segment.from + along * (0.5F + 0.026F * static_cast<float>(step));
    }
    if (!segment.layer) {
      // On a marked edge, a plain edge's weight would be read as that edge's.
      std::erase_if(places, [&](Point place) {
        return std::any_of(scene_.marked.begin(), scene_.marked.end(), [&](const Segment& marked) {
          return distance_to_segment(place, marked.from, marked.to) < 0.6F * em_;
        });
      });
    }
    const auto box = claim(places, size, rivals, segment.edge);
    if (!box) return;
    // Square and without an outline, so that no weight is taken for a vertex.
    const Color tint = segment.layer ? role_stroke(segment.layer->role, palette_, 1).color : palette_.background;
    painter_.rectangle(*box, blend(palette_.background, tint, 0.2F), 0.2F * em_);
    painter_.text(box->center(), label, {segment.layer ? palette_.text : palette_.muted_text, Align::center});
  }

  void draw_weights() {
    if (figure_.picture.lightest == 1 && figure_.picture.heaviest == 1) return;
    // Labels may take up a small share of the view. Long edges cross, which leaves fewer clear places.
    const Box& view = scene_.stage.view;
    const float share = scene_.plain_cover < 0.025F ? 0.075F : 0.035F;
    const auto most =
        static_cast<std::size_t>(std::clamp(share * view.width() * view.height() / (em_ * em_), 48.F, 200.F));
    const std::span<const Segment> labelled = prominent(most);
    const bool tangled = scene_.marked.size() > 24 && scene_.marked_cover > 0.03F;
    if (labelled.empty() || tangled) return;
    for (const Segment& segment : scene_.marked) draw_weight(segment, labelled);
    for (const Segment& segment : labelled) {
      const auto same = [&](const Segment& marked) { return *marked.edge == *segment.edge; };
      if (std::none_of(scene_.marked.begin(), scene_.marked.end(), same)) draw_weight(segment, labelled);
    }
  }

  Painter& painter_;
  const GraphFigure& figure_;
  const Palette& palette_;
  float em_;
  bool columns_;
  float name_width_;
  NetworkScene scene_;
  bool names_inside_ = false;
  float radius_ = 0;
  float marked_width_ = 0;
  std::vector<Box> taken_;  // By vertices and labels.
};

}  // namespace

DrawnGraph draw_network(Painter& painter, const GraphFigure& figure, const Box& view) {
  return NetworkDrawing(painter, figure, view).draw();
}

}  // namespace nearopt::figure
