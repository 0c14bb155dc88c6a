// A speed-up for graphs with many edges a row: most optima use only each row's best few, so search among those,
// then price all other edges against the duals, and let in the ones that would have mattered.
#pragma once

#include <utility>
#include <vector>

#include "core/assignment/hungarian/search.hpp"
#include "core/assignment/shortlist.hpp"
#include "core/matching/gains.hpp"
#include "core/run/run.hpp"

namespace nearopt::assignment {

template <class Int>
class SparseCore {
 public:
  SparseCore(const Rows& rows, const matching::Gains<Int>& gains, std::size_t edges_per_row)
      : rows_(rows), gains_(gains), shortlist_(edges_per_row), arcs_(rows.graph().vertex_count) {}

  // Adds each row's edges of most negative slack. Such a row loses its mate, and its dual rises until the whole graph
  // has no negative slack. Returns the number of those rows.
  std::uint32_t price(PrimalDual<Int>& state, Run& run) {
    const auto profit = [gains = gains_, dual = state.dual.data()](const Edge& edge) {
      return gains(edge.weight) - dual[edge.to];
    };
    std::uint32_t reopened = 0;
    for (const Vertex row : rows_.all()) {
      run.count(rows_.degree(row));
      const auto best = shortlist_.pick(rows_, row, state.dual[row], profit);
      if (best.empty()) continue;
      ++reopened;
      for (const auto& entry : best) add(rows_.graph().edges[entry.edge]);
      run.spend(cost_of_adding * best.size());
      state.dual[row] = best.front().value;
      if (const Vertex column = std::exchange(state.mate[row], none); column != none) state.mate[column] = none;
    }
    return reopened;
  }

  // For vertices of both sides: a column that has lost its mate may need a search of its own.
  template <class Visit>
  void for_each_edge(Vertex vertex, const Visit& visit) const {
    for (const Arc& arc : arcs_[vertex]) visit(arc.neighbor, arc.gain);
  }

 private:
  static constexpr std::size_t cost_of_adding = 16;

  struct Arc {
    Vertex neighbor;
    Int gain;
  };

  void add(const Edge& edge) {
    const Int gain = gains_(edge.weight);
    arcs_[edge.from].push_back({edge.to, gain});
    arcs_[edge.to].push_back({edge.from, gain});
  }

  const Rows& rows_;
  const matching::Gains<Int>& gains_;
  Shortlist<Int> shortlist_;
  std::vector<std::vector<Arc>> arcs_;
};

}  // namespace nearopt::assignment
