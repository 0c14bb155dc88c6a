#include <doctest/doctest.h>

#include <map>
#include <set>

#include "tests/core/support/instances.hpp"
#include "tests/core/support/reading.hpp"

using namespace nearopt;
using namespace nearopt::testing;

namespace {

Graph made(const std::string& spec, std::uint64_t seed = 1) { return generate_graph(Spec::parse(spec), seed); }

std::vector<int> degrees(const Graph& graph) {
  std::vector<int> degree(graph.vertex_count);
  for (const Edge& edge : graph.edges) {
    ++degree[edge.from];
    ++degree[edge.to];
  }
  return degree;
}

std::uint32_t fingerprint(const Graph& graph) {
  std::uint64_t hash = graph.vertex_count;
  for (const char letter : edges_text(graph)) hash = mix_bits(hash + static_cast<unsigned char>(letter));
  return static_cast<std::uint32_t>(hash);
}

}  // namespace

// Stored links depend on these. The test runs natively and as WebAssembly, so both make the same graphs.
TEST_CASE("generate: a seed keeps its graph") {
  const std::map<std::string, std::uint32_t> pinned{
      {"density:n=54,density=0.5", 1005319384},
      {"density:n=301,density=0.01", 3030645224},
      {"gnm:n=100,m=400", 504116561},
      {"gnm:n=100000,m=50,weights=real", 432179001},
      {"bipartite:n=20", 3178530460},
      {"bipartite:n=30,right=40,degree=5", 105247769},
      {"matchings:n=101,d=4", 3881550850},
      {"nearest:n=500,d=5", 2961441856},
      {"nearest:n=200,d=3,weights=distance", 1316162484},
      {"path", 4251995052},
      {"cycle", 4212801100},
      {"grid", 241258134},
      {"complete", 2781197787},
      {"petersen", 2616944132},
  };
  for (const auto& entry : pinned) {
    CAPTURE(entry.first);
    CHECK(fingerprint(made(entry.first, 7)) == entry.second);
  }
}

TEST_CASE("generate: no generator makes a loop or a parallel edge, and another seed gives another graph") {
  for (const Generator& generator : all_generators()) {
    CAPTURE(generator.id);
    Graph graph = made(generator.id);
    CHECK(fingerprint(graph) != fingerprint(made(generator.id, 2)));
    std::vector<std::string> notes;
    simplify(graph, KeepParallel::heaviest, notes);
    CHECK(notes.empty());
  }
}

TEST_CASE("generate: density has Figueiredo's edge count, and covers every vertex where it can") {
  CHECK(made("density:n=154,density=0.125").edge_count() == 1472);
  CHECK(made("density:n=25,density=0.29").edge_count() == 87);
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    const Graph graph = made("density:n=21,density=0.055", seed);
    REQUIRE(graph.edge_count() == 11);
    const std::vector<int> degree = degrees(graph);
    CHECK(*std::min_element(degree.begin(), degree.end()) == 1);
  }
}

TEST_CASE("generate: gnm makes every graph equally often") {
  for (const char* spec : {"gnm:n=4,m=2,max=1", "gnm:n=4,m=4,max=1"}) {
    std::map<std::string, double> seen;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) ++seen[edges_text(made(spec, seed))];
    REQUIRE(seen.size() == 15);
    double chi_squared = 0;
    for (const auto& entry : seen) chi_squared += (entry.second - 100) * (entry.second - 100) / 100;
    CHECK(chi_squared < 36.1);  // The 99.9th percentile for 14 degrees of freedom.
  }
}

TEST_CASE("generate: bipartite gives each left vertex its degree, and weights inside (0, 1)") {
  const Graph graph = made("bipartite:n=30,right=12,degree=5");
  const std::vector<int> degree = degrees(graph);
  CHECK(std::count(degree.begin(), degree.begin() + 30, 5) == 30);
  for (const Edge& edge : graph.edges) CHECK((edge.from < 30 && edge.to >= 30 && edge.weight > 0 && edge.weight < 1));
}

TEST_CASE("generate: digraph draws each outdegree evenly, and its share of zeros") {
  const Graph graph = made("digraph:n=3000,outdegree=3,zeros=0.6");
  std::vector<int> outdegree(graph.vertex_count);
  double zeros = 0;
  for (const Edge& arc : graph.edges) {
    ++outdegree[arc.from];
    zeros += arc.weight == 0 ? 1 : 0;
  }
  for (const int arcs : {1, 2, 3}) CHECK(std::abs(std::count(outdegree.begin(), outdegree.end(), arcs) - 1000) < 90);
  CHECK(std::abs(zeros / graph.edge_count() - 0.6) < 0.02);
  CHECK(std::abs(made("digraph:n=100,p=0.9").edge_count() - 8910.0) < 100);
}

TEST_CASE("generate: the shapes have their textbook degrees, and weights fill their range") {
  CHECK(degrees(made("path:n=4")) == std::vector{1, 2, 2, 1});
  CHECK(degrees(made("cycle:n=5")) == std::vector<int>(5, 2));
  CHECK(degrees(made("grid:n=2,columns=3")) == std::vector{2, 3, 2, 2, 3, 2});
  CHECK(degrees(made("petersen")) == std::vector<int>(10, 3));
  std::set<double> weights;
  for (const Edge& edge : made("complete:n=12,min=-1,max=2").edges) weights.insert(edge.weight);
  CHECK(weights == std::set<double>{-1, 0, 1, 2});
}

TEST_CASE("generate: an impossible request names its cause") {
  const auto error = [](const char* spec) { return input_error_of([&] { made(spec); }); };
  CHECK(contains(error("gnm:n=4,m=7"), "at most 6 edges"));
  CHECK(contains(error("bipartite:n=3,degree=4"), "only 3 vertices"));
  CHECK(contains(error("complete:n=100000"), "limit"));
  CHECK(contains(error("path:min=5,max=1"), "backwards"));
  CHECK(contains(error("path:m=1"), "\"m\""));
}
