#pragma once

#include <vector>

#include "core/figure/draw_graph.hpp"

namespace nearopt::figure {

// The part of an edge that is in view.
struct Segment {
  Point from;
  Point to;
  const Edge* edge = nullptr;
  const Layer* layer = nullptr;
};

struct Dot {
  Point center;
  Vertex vertex = 0;
};

// What one frame shows of a network, in pixels: culled to the view, and thinned where more would be a solid mass.
struct NetworkScene {
  Stage stage;
  float spacing = 0;  // Between neighbouring vertices.
  std::vector<Dot> dots;
  std::vector<Segment> plain;
  std::vector<Segment> marked;  // The overlay's, lowest first.

  // The share of the picture that the segments would cover, were they a pixel wide.
  float plain_cover = 0;
  float marked_cover = 0;
  bool plain_is_sample = false;
  bool marked_end_in_view = false;  // The overlay's edges that only pass through are left out.
  std::size_t marked_stride = 1;    // One in so many of the overlay's edges is shown.
};

// `name_room` is kept free to the left and right of the picture.
NetworkScene network_scene(const GraphFigure& figure, const Box& view, float em, float name_room);

}  // namespace nearopt::figure
