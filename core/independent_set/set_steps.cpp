#include "core/independent_set/set_steps.hpp"

#include <algorithm>

#include "core/numeric/number_text.hpp"
#include "core/run/phrase.hpp"
#include "core/run/wording.hpp"

namespace nearopt::independent_set {
namespace {

using Members = std::span<const Vertex>;

bool is_member(Members set, Vertex vertex) { return std::find(set.begin(), set.end(), vertex) != set.end(); }

Solution neighbors_among(const Graph& graph, Vertex vertex, Members among) {
  Solution neighbors;
  for (const Vertex other : among) {
    if (other != vertex && graph.find_edge(vertex, other)) neighbors.push_back(other);
  }
  return neighbors;
}

// The vertices that could join the set.
Solution still_fitting(const Graph& graph, Members set) {
  Solution fitting;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (!is_member(set, vertex) && neighbors_among(graph, vertex, set).empty()) fitting.push_back(vertex);
  }
  return fitting;
}

// Holds the set, and fades what it rules out.
Step growing(Step step, const Graph& graph, Members set) {
  step.held.assign(set.begin(), set.end());
  const Solution fitting = still_fitting(graph, set);
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (!is_member(set, vertex) && !is_member(fitting, vertex)) put_mark(step.vertices, vertex, Tone::faded);
  }
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edges[id];
    if (!is_member(fitting, edge.from) || !is_member(fitting, edge.to)) put_mark(step.edges, id, Tone::faded);
  }
  name_tone(step, Tone::faded, "next to a chosen vertex");
  return step;
}

Members all_but_last(const Solution& set) { return {set.data(), set.size() - 1}; }

// What the set's last vertex has ruled out.
Solution newly_excluded(const Graph& graph, const Solution& set) {
  return neighbors_among(graph, set.back(), still_fitting(graph, all_but_last(set)));
}

Step added(Step step, const Graph& graph, const Solution& set) {
  step = growing(std::move(step), graph, set);
  put_mark(step.vertices, set.back(), Tone::accepted);
  for (const Vertex vertex : newly_excluded(graph, set)) put_mark(step.vertices, vertex, Tone::refused);
  return step;
}

Step with_degrees(Step step, const Graph& graph) {
  const Solution left = still_fitting(graph, step.held);
  for (const Vertex vertex : left)
    put_mark(step.vertices, vertex, Tone::plain, neighbors_among(graph, vertex, left).size());
  name_tone(step, Tone::plain, "label: neighbours left");
  return step;
}

Step largest_found(std::uint32_t line, const char* pattern, const Solution& set) {
  Step step = phrased_step(line, pattern, {vertex_count_text(set.size())});
  step.held = set;
  return step;
}

Step with_tightness(Step step, const Graph& graph, Members set) {
  step.held.assign(set.begin(), set.end());
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    const std::size_t tightness = neighbors_among(graph, vertex, set).size();
    if (!is_member(set, vertex)) put_mark(step.vertices, vertex, tightness == 1 ? Tone::first : Tone::plain, tightness);
  }
  name_tone(step, Tone::plain, "label: chosen neighbours");
  name_tone(step, Tone::first, "kept out by one vertex only");
  return step;
}

}  // namespace

std::string vertex_count_text(std::size_t count) { return counted(static_cast<double>(count), "vertex", "vertices"); }

namespace degree_steps {

enum Line : std::uint8_t { loop_line, pick_line, remove_line, return_line };

std::vector<std::string> pseudocode() {
  return {"while a vertex is left", "  pick a vertex v with the fewest neighbours left",
          "  add v to the set; delete v and its neighbours", "return the set"};
}

Step pick(const Graph& graph, const Solution& set) {
  const Step said = phrased_step(
      pick_line, "Vertex {} has {} left, and no vertex has fewer.",
      {graph.name(set.back()), counted(static_cast<double>(newly_excluded(graph, set).size()), "neighbour")});
  Step step = with_degrees(growing(said, graph, all_but_last(set)), graph);
  put_mark(step.vertices, set.back(), Tone::focus);
  return step;
}

Step remove(const Graph& graph, const Solution& set) {
  const Solution lost = newly_excluded(graph, set);
  const char* pattern = lost.empty() ? "Vertex {} joins the set, and rules no other vertex out."
                                     : "Vertex {} joins the set, which rules out {}.";
  return with_degrees(
      added(phrased_step(remove_line, pattern, {graph.name(set.back()), vertices_text(graph, lost)}), graph, set),
      graph);
}

Step finish(const Solution& set) { return largest_found(return_line, "No vertex is left, so the answer has {}.", set); }

}  // namespace degree_steps

namespace family_steps {

enum Line : std::uint8_t { start_line, loop_line, score_line, add_line, repeat_line, keep_line, return_line };

std::vector<std::string> pseudocode() {
  return {"for each independent set S of k vertices",
          "  while some vertex fits S",
          "    score each such vertex by U, the vertices that would fit after it",
          "    add the vertex with the highest score to S",
          "    if S has been met before: go on to the next start",
          "  keep S if it is the largest so far",
          "return the largest set"};
}

Step start(const Graph& graph, const Solution& set, std::uint64_t number) {
  return growing(phrased_step(start_line, "Start {} is the set {{}}, which leaves {} to choose from.",
                              {number, vertices_text(graph, set), vertex_count_text(still_fitting(graph, set).size())}),
                 graph, set);
}

Step score(const Graph& graph, const Solution& set, std::vector<Candidate> candidates, Vertex best, bool by_stability) {
  Sheet sheet = headed_sheet(
      "Candidates", {"Vertex", "|U|", by_stability ? "Score: sum over U of |U| / (degree in U + 1)" : "Score: |U|"});
  const Candidate top =
      *std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& one) { return one.vertex == best; });
  const auto ties =
      std::count_if(candidates.begin(), candidates.end(), [&](const Candidate& one) { return one.score == top.score; });
  const char* pattern =
      candidates.size() == 1 ? "Only {} still fits."
      : ties > 1 ? "Vertex {} is the first of those that tie for the highest score, {}: it would leave room for {}."
                 : "Vertex {} has the highest score, {}: it would leave room for {}.";
  Step step = growing(phrased_step(score_line, pattern, {graph.name(best), top.score, vertex_count_text(top.room)}),
                      graph, set);
  for (const Candidate& one : candidates)
    put_mark(step.vertices, one.vertex, one.vertex == best ? Tone::focus : Tone::plain, one.score);
  constexpr std::size_t most_rows = 12;
  while (!candidates.empty() && sheet.rows.size() < most_rows) {
    const auto next = std::max_element(candidates.begin(), candidates.end(),
                                       [](const Candidate& a, const Candidate& b) { return a.score < b.score; });
    append_row(sheet, {graph.name(next->vertex), next->room, next->score},
               next->vertex == best ? Tone::focus : Tone::plain);
    candidates.erase(next);
  }
  show_last_rows(step, sheet);
  name_tone(step, Tone::plain, "label: score");
  return step;
}

Step add(const Graph& graph, const Solution& set) {
  const Solution lost = newly_excluded(graph, set);
  const char* pattern = lost.empty() ? "Vertex {} joins the set, which now has {}."
                                     : "Vertex {} joins the set, which now has {}, and rules out {}.";
  return added(phrased_step(add_line, pattern,
                            {graph.name(set.back()), vertex_count_text(set.size()), vertices_text(graph, lost)}),
               graph, set);
}

Step repeat(const Graph& graph, const Solution& set) {
  return growing(
      phrased_step(repeat_line, "An earlier start also reached {{}}, so growing it again would find nothing new.",
                   {vertices_text(graph, set)}),
      graph, set);
}

Step keep(const Graph& graph, const Solution& set, bool is_record) {
  return growing(
      phrased_step(keep_line, "No vertex fits any more, and this set of {} {}.",
                   {vertex_count_text(set.size()), is_record ? "is the largest so far" : "does not beat the best"}),
      graph, set);
}

Step finish(const Run& run) {
  const char* pattern = run.iterations() == 0
                            ? "No starting set was grown, so the answer is the largest set met on the way, with {}."
                        : run.iterations() == run.limits().iterations
                            ? "The iteration limit is reached, and the largest set found has {}."
                            : "Every start has been grown, and the largest set found has {}.";
  return largest_found(return_line, pattern, *run.best());
}

}  // namespace family_steps

namespace swap_steps {

enum Line : std::uint8_t {
  start_line,
  loop_line,
  force_line,
  judge_line,
  return_line,
  descend_line,
  fill_line,
  swap_line
};

std::vector<std::string> pseudocode() {
  return {"start from the minimum-degree set, and descend",
          "repeat",
          "  force a vertex in, drop its chosen neighbours, and descend",
          "  if the set has shrunk: nearly always go back",
          "return the largest set met",
          "to descend, while either is possible:",
          "  add a vertex that has no chosen neighbour",
          "  swap one chosen vertex for two that only it keeps out"};
}

Step start(const Graph& graph, Set set) {
  return with_tightness(
      phrased_step(start_line, "The minimum-degree rule gives a first set of {}.", {vertex_count_text(set.size())}),
      graph, set);
}

Step fill(const Graph& graph, Set set, Vertex added) {
  Step step =
      with_tightness(phrased_step(fill_line, "Vertex {} has no chosen neighbour now, so it joins, and the set has {}.",
                                  {graph.name(added), vertex_count_text(set.size())}),
                     graph, set);
  put_mark(step.vertices, added, Tone::accepted);
  return step;
}

Step swapped(const Graph& graph, Set set, Vertex out, Vertex first, Vertex second) {
  Step step = with_tightness(
      phrased_step(swap_line,
                   "Only {} kept {} and {} out, and no edge joins those two, so they replace it, and the set has {}.",
                   {graph.name(out), graph.name(first), graph.name(second), vertex_count_text(set.size())}),
      graph, set);
  put_mark(step.vertices, out, Tone::refused);
  for (const Vertex vertex : {first, second}) put_mark(step.vertices, vertex, Tone::accepted);
  return step;
}

Step stuck(const Graph& graph, Set set) {
  return with_tightness(
      phrased_step(descend_line, "No vertex can be added and no swap is left, so this set of {} is a local optimum.",
                   {vertex_count_text(set.size())}),
      graph, set);
}

Step force(const Graph& graph, Set set, const std::vector<Vertex>& flips) {
  Solution joined;
  Solution left;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (std::count(flips.begin(), flips.end(), vertex) % 2 == 1)
      (is_member(set, vertex) ? joined : left).push_back(vertex);
  }
  const char* pattern =
      joined.empty() ? "The vertices forced in at random drive each other out again."
                     : "To leave the local optimum, a random choice forces {} in, which drives out {} and leaves {}.";
  Step step = with_tightness(
      phrased_step(force_line, pattern,
                   {vertices_text(graph, joined), vertices_text(graph, left), vertex_count_text(set.size())}),
      graph, set);
  for (const Vertex vertex : joined) put_mark(step.vertices, vertex, Tone::accepted);
  for (const Vertex vertex : left) put_mark(step.vertices, vertex, Tone::refused);
  return step;
}

Step judge(const Graph& graph, Set set, std::uint32_t before, std::uint32_t reached) {
  const char* pattern =
      reached > before       ? "The descent ends with {}, up from {}, so the new set is kept."
      : reached == before    ? "The descent ends with {}, as many as before, so the search goes on from here."
      : set.size() == before ? "The descent ends with only {}, so the search goes back to its set of {}."
                             : "The descent ends with only {}, down from {}, but the search has long been stuck, and "
                               "by chance it accepts the loss.";
  return with_tightness(phrased_step(judge_line, pattern, {vertex_count_text(reached), before}), graph, set);
}

Step finish(const Run& run) {
  return largest_found(return_line, "The iteration limit is reached, and the largest set met has {}.", *run.best());
}

}  // namespace swap_steps

}  // namespace nearopt::independent_set
