#include "core/figure/overlay.hpp"

#include <algorithm>
#include <iterator>

namespace nearopt::figure {
namespace {

bool by_ends(const Edge& a, const Edge& b) { return a.from != b.from ? a.from < b.from : a.to < b.to; }

std::vector<Edge> edges_without(const std::vector<Edge>& edges, const std::vector<Edge>& removed) {
  std::vector<Edge> rest;
  std::set_difference(edges.begin(), edges.end(), removed.begin(), removed.end(), std::back_inserter(rest), by_ends);
  return rest;
}

}  // namespace

Overlay compare_solutions(const SolutionPair& pair) {
  const std::string reference = pair.reference_proven ? "optimum" : "best known";
  if (!pair.answer && !pair.reference) return {};
  if (!pair.answer) return {"", {{Role::shared, "In the " + reference, pair.reference->edges}}};
  if (!pair.reference) return {pair.answer_label, {{Role::shared, "Chosen", pair.answer->edges}}};

  std::vector<Edge> extra = edges_without(pair.answer->edges, pair.reference->edges);
  std::vector<Edge> missed = edges_without(pair.reference->edges, pair.answer->edges);
  std::vector<Edge> shared = edges_without(pair.answer->edges, extra);

  if (pair.reference_proven && extra.empty() && missed.empty()) {
    return {pair.answer_label + " found the optimum", {{Role::shared, "In the optimum", std::move(shared)}}};
  }

  // Optima need not be unique, so an edge outside this one is no mistake in an answer that is as good.
  std::string verdict = " against the " + reference;
  if (pair.answer_as_good && !pair.reference_proven) {
    verdict = " is at least as good as the unproven reference";
  } else if (pair.answer_as_good) {
    verdict = " found another optimum";
  }
  const std::string other = pair.answer_as_good ? "reference" : reference;
  Overlay overlay{pair.answer_label + verdict};
  overlay.layers.push_back({Role::missed, "Only in the " + other, std::move(missed)});
  overlay.layers.push_back(
      {pair.answer_as_good ? Role::alternative : Role::wrong, "Only in the answer", std::move(extra)});
  overlay.layers.push_back({Role::shared, "In both", std::move(shared)});
  return overlay;
}

}  // namespace nearopt::figure
