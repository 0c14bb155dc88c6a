// LEMON's maximum weight matching, as an independent opinion and a time to compare with.
//   lemon OBJECTIVE... < graph      where OBJECTIVE is maximize, max-cardinality or minimize
// The graph is "n m", then m times "from to weight". The weights are short decimals, so that LEMON can work in
// integers. Prints a line for each objective: the matching's size, its weight, and the seconds of LEMON's solver.
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

namespace {

using Graph = lemon::SmartGraph;
using Gains = Graph::EdgeMap<long long>;

[[noreturn]] void fail(const char* cause) {
  std::cerr << "lemon: " << cause << '\n';
  std::exit(2);
}

// The least power of ten that makes every weight a whole number.
double units_per_one(const std::vector<double>& weights) {
  double units = 1;
  for (const double weight : weights) {
    while (std::round(weight * units) / units != weight) {
      units *= 10;
      if (units > 1e15) fail("a weight is no short decimal");
    }
  }
  return units;
}

void solve(const Graph& graph, const std::vector<double>& weights, const std::string& objective) {
  if (objective != "maximize" && objective != "max-cardinality" && objective != "minimize") fail("unknown objective");
  double largest = 0;
  for (const double weight : weights) largest = std::max(largest, std::abs(weight));
  const double units = units_per_one(weights);
  const auto in_units = [&](Graph::Edge edge) { return std::llround(weights[Graph::id(edge)] * units); };
  // With this added to every edge, one edge more outweighs any difference in weight.
  const long long bonus = objective == "maximize" ? 0 : std::llround(largest * units) * (graph.nodeNum() + 1) + 1;
  Gains gains(graph);
  for (Graph::EdgeIt edge(graph); edge != lemon::INVALID; ++edge) {
    gains[edge] = bonus + (objective == "minimize" ? -in_units(edge) : in_units(edge));
  }

  const auto start = std::chrono::steady_clock::now();
  lemon::MaxWeightedMatching<Graph, Gains> matching(graph, gains);
  matching.run();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;

  long long total = 0;
  for (Graph::EdgeIt edge(graph); edge != lemon::INVALID; ++edge) total += matching.matching(edge) ? in_units(edge) : 0;
  std::printf("%d %.17g %.9f\n", matching.matchingSize(), static_cast<double>(total) / units, elapsed.count());
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  int vertex_count = 0;
  int edge_count = 0;
  std::cin >> vertex_count >> edge_count;
  Graph graph;
  for (int vertex = 0; vertex < vertex_count; ++vertex) graph.addNode();
  std::vector<double> weights(edge_count);
  for (double& weight : weights) {
    int from = 0;
    int to = 0;
    if (!(std::cin >> from >> to >> weight)) fail("the graph ends early");
    graph.addEdge(Graph::nodeFromId(from), Graph::nodeFromId(to));
  }

  for (int place = 1; place < argc; ++place) solve(graph, weights, argv[place]);
}
