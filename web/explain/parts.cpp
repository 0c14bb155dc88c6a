#include "web/explain/parts.hpp"

#include <algorithm>
#include <cmath>

#include "core/numeric/number_text.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::explainer {
namespace {

// Only an optimal answer may read 100%.
std::string share_text(double ratio) { return number_text(std::min(std::round(ratio * 1e4), 9999.0) / 100) + "%"; }

}  // namespace

const state::Entrant* ended_reference(state::Workspace& workspace, const state::Race* race) {
  const state::Entrant* reference = race != nullptr ? race->reference() : nullptr;
  if (reference != nullptr && !reference->job && (reference->result.solution || reference->result.proven)) {
    return reference;
  }
  const char* missing = workspace.running()                        ? "Waiting for the reference…"
                        : !workspace.setup.scenario.with_reference ? "Tick the reference among the solvers, and run."
                        : reference == nullptr ? "Press Run, so that the reference finds the optimum."
                                               : "The reference stopped without an answer.";
  statement("explain/missing", "Reference", missing, ui::theme().muted);
  return nullptr;
}

std::string reference_noun(const state::Entrant& reference) {
  return reference.result.proven ? "optimum" : "unproven reference";
}

std::string standing_text(Objective objective, const Score& score, const state::Entrant& reference) {
  const Score& best = reference.result.score;
  const std::string worth = "Worth " + rounded_text(score.value, 12);
  const std::string other = "the " + reference_noun(reference) + ", " + rounded_text(best.value, 12) + ".";
  if (is_better(objective, score, best)) return worth + ", which beats " + other;
  if (!is_better(objective, best, score)) {
    return reference.result.proven ? worth + ", which is optimal." : worth + ", as good as the unproven reference.";
  }
  if (objective != Objective::maximize && score.size < best.size) {
    return worth + ", but " + counted(best.size - score.size, "pair") + " short of " + other;
  }
  const auto ratio = reference.result.proven ? ratio_to_optimum(objective, score, best) : std::nullopt;
  if (objective == Objective::minimize) {
    return worth + ": " + rounded_text(score.value - best.value, 9) + " more than " + other;
  }
  return ratio ? worth + ": " + share_text(*ratio) + " of " + other : worth + ", against " + other;
}

bool same_solution(const figure::PictureSolution& one, const figure::PictureSolution& other) {
  return one.edges == other.edges && one.set == other.set && one.path == other.path;
}

std::string pairs_text(const Graph& graph, const std::vector<Edge>& edges) {
  constexpr std::size_t most_named = 6;
  std::string text;
  for (std::size_t i = 0; i < std::min(edges.size(), most_named); ++i) {
    text.append(i > 0 ? ", " : "").append(graph.name(edges[i].from)).append("–").append(graph.name(edges[i].to));
  }
  return edges.size() > most_named ? text + " and " + with_commas(edges.size() - most_named) + " more" : text;
}

void statement(const std::string& name, const std::string& label, const std::string& words, ImU32 color) {
  ui::offer({.kind = "reading", .name = name, .label = label, .help = label + ", in words.", .value = words});
  ui::wrapped_text(words, color);
}

views::GraphEvents draw_picture(views::GraphView& view, const figure::Picture& picture,
                                const figure::Overlay& overlay) {
  ImGui::BeginGroup();
  const views::GraphEvents events = view.draw(picture, overlay, *ui::theme().palette, ImGui::GetContentRegionAvail());
  ImGui::EndGroup();
  ui::describe({"picture", ""});
  return events;
}

}  // namespace nearopt::explainer
