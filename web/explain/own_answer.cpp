#include "web/explain/own_answer.hpp"

#include "core/explain/pieces.hpp"

namespace nearopt::explainer {

OwnAnswer::OwnAnswer(state::Setup setup, const figure::Picture& picture)
    : setup_(std::move(setup)), kind_(picture.solution_kind), source_(picture.source) {
  verdict_.conflict = {"wrong-end", "there is no answer yet"};
}

void OwnAnswer::click(const views::GraphEvents& events) {
  if (!events.clicked) return;
  const Vertex waiting = std::exchange(half_pair_, none);
  if (kind_ == SolutionKind::vertices && events.vertex) {
    if (std::erase(vertices_, *events.vertex) == 0) vertices_.push_back(*events.vertex);
  } else if (kind_ == SolutionKind::path && events.vertex) {
    extend_path(*events.vertex);
  } else if (kind_ == SolutionKind::path && events.edge) {
    const Vertex last = vertices_.empty() ? source_ : vertices_.back();
    if (last != events.edge->from && last != events.edge->to) return;
    extend_path(events.edge->other(last));
  } else if (kind_ == SolutionKind::edges && events.edge) {
    toggle_pair(events.edge->from, events.edge->to);
  } else if (kind_ == SolutionKind::edges && events.vertex && waiting != none) {
    if (waiting == *events.vertex) return;
    toggle_pair(waiting, *events.vertex);
  } else {
    if (kind_ == SolutionKind::edges) half_pair_ = events.vertex.value_or(none);
    return;
  }
  submitted = false;
  send();
}

void OwnAnswer::toggle_pair(Vertex one, Vertex other) {
  for (auto pair = vertices_.begin(); pair != vertices_.end(); pair += 2) {
    if (std::minmax(pair[0], pair[1]) != std::minmax(one, other)) continue;
    vertices_.erase(pair, pair + 2);
    return;
  }
  vertices_.insert(vertices_.end(), {one, other});
}

// A vertex that is on the path cuts it back to there, and its last vertex is taken off.
void OwnAnswer::extend_path(Vertex vertex) {
  if (vertices_.empty()) vertices_.push_back(source_);
  const auto found = std::find(vertices_.begin(), vertices_.end(), vertex);
  if (found == vertices_.end()) return vertices_.push_back(vertex);
  vertices_.erase(found + 1 == vertices_.end() && vertex != source_ ? found : found + 1, vertices_.end());
}

void OwnAnswer::read(std::string bytes) {
  unread_ = std::move(bytes);
  submitted = false;
  send();
}

void OwnAnswer::clear() {
  vertices_.clear();
  half_pair_ = none;
  submitted = false;
  send();
}

void OwnAnswer::send() {
  failure_.clear();
  // Cancelling would end the worker, and with it the loaded graph.
  changed_meanwhile_ = busy();
  if (changed_meanwhile_) return;
  emscripten::val argument = emscripten::val::object();
  const bool is_text = unread_.has_value();
  if (is_text) argument.set("text", bindings::byte_array(*std::exchange(unread_, std::nullopt)));
  argument.set("vertices", bindings::packed(vertices_));
  const auto done = [this, is_text](const emscripten::val& payload) {
    verdict_ = bindings::VerdictMessage::decode(payload);
    job_.reset();
    if (changed_meanwhile_) return send();
    vertices_ = verdict_.vertices;
    submitted = submitted || (is_text && !is_blank());
  };
  const auto failed = [this](const std::string& cause) {
    failure_ = "The answer was not read: " + cause + ".";
    job_.reset();
    if (changed_meanwhile_) send();
  };
  job_ = std::make_unique<browser::Job>(setup_.request("check", argument), browser::JobListener{{}, done, failed});
}

const check::Conflict* OwnAnswer::conflict_on_show() const {
  if (!verdict_.conflict) return nullptr;
  const std::string& kind = verdict_.conflict->kind;
  const bool unfinished = kind == "wrong-end" || (kind == "wrong-start" && verdict_.vertices.empty());
  return unfinished && (!submitted || busy()) ? nullptr : &*verdict_.conflict;
}

figure::Overlay OwnAnswer::overlay() const {
  figure::Layer chosen{figure::Role::shared, "My answer", verdict_.drawn.edges, verdict_.drawn.set};
  figure::Layer faulty{figure::Role::wrong, "In conflict"};
  if (const check::Conflict* conflict = conflict_on_show()) {
    faulty.edges = conflict->edges;
    if (kind_ != SolutionKind::edges || faulty.edges.empty()) faulty.vertices = conflict->vertices;
    explain::put_in_order(faulty.edges);
    explain::put_in_order(faulty.vertices);
    chosen.edges = explain::without(chosen.edges, faulty.edges);
    chosen.vertices = explain::without(chosen.vertices, faulty.vertices);
  }
  figure::Overlay overlay{"", {std::move(chosen)}};
  if (half_pair_ != none) overlay.layers.push_back({figure::Role::missed, "Click its partner", {}, {half_pair_}});
  if (faulty.size() > 0) overlay.layers.push_back(std::move(faulty));
  return overlay;
}

}  // namespace nearopt::explainer
