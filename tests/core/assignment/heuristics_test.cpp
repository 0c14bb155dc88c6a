#include <doctest/doctest.h>

#include "tests/core/assignment/random_assignments.hpp"
#include "tests/core/support/brute_force_matching.hpp"

namespace nearopt::testing {
namespace {

double percent_of_optimum(const std::string& generator, const std::string& solver, std::uint64_t iterations) {
  const Instance instance = generated("assignment", generator);
  return 100 * solve(instance, solver, iterations).score.value / solve(instance, "hungarian").score.value;
}

}  // namespace

TEST_CASE("auction ends, and at the optimum, with or without a perfect matching") {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_assignment(seed, assignment_objectives[seed % 3], seed % 4 == 0 ? 0x1p-1070 : 1);
    const RunResult result = solve(instance, "auction");
    REQUIRE(result.stopped == Stopped::finished);
    REQUIRE(is_as_good(instance.objective, result.score, brute_force_matching(instance)));
  }
  for (const Objective objective : assignment_objectives) {
    for (const std::string size : {"n=60", "n=300,degree=3", "n=90,right=40", "n=40,right=90,degree=9"}) {
      const Instance instance = generated("assignment", "bipartite:" + size, 1, objective);
      CHECK(is_as_good(objective, solve(instance, "auction").score, solve(instance, "hungarian").score));
    }
  }
}

TEST_CASE("the randomised assignment heuristics solve tiny graphs at any scale") {
  struct Case {
    std::string solver;
    std::uint64_t iterations;
  };
  for (const Case& each : {Case{"ant-matching", 10}, {"ant-matching:cost=difference", 10}, {"annealing", 2000}}) {
    CAPTURE(each.solver);
    int optimal = 0;
    for (std::uint64_t seed = 0; seed < 90; ++seed) {
      const double unit = std::array{1.0, 0x1p-1070, 0x1p900, 1.0}[seed % 4];
      const Instance instance = small_assignment(seed, assignment_objectives[seed % 3], unit);
      const Score score = solve(instance, each.solver, each.iterations).score;
      optimal += is_as_good(instance.objective, score, brute_force_matching(instance));
    }
    CHECK(optimal >= 81);
  }
}

TEST_CASE("ants still match every row after the pheromone would have underflowed") {
  const Instance instance = generated("assignment", "bipartite:n=6");
  for (const std::string settings : {"evaporation=1", "alpha=100,beta=100,evaporation=0.99,pheromone=1e-100"}) {
    const RunResult result = solve(instance, "ant-matching:ants=2," + settings, 400);
    CHECK(result.score.size == 6);
    CHECK(result.iterations == 400);
  }
}

TEST_CASE("ant-matching comes within 3 points of Shih's figures") {
  CHECK(std::abs(percent_of_optimum("bipartite:n=100", "ant-matching", 200) - 95.1) <= 3);
  CHECK(std::abs(percent_of_optimum("bipartite:n=100,degree=5", "ant-matching", 200) - 98.2) <= 3);
}

TEST_CASE("metropolis comes within 3 points of Shih's figure, and does far better when cooler") {
  CHECK(std::abs(percent_of_optimum("bipartite:n=100,degree=5", "metropolis", 10'000'000) - 66.1) <= 3);
  CHECK(percent_of_optimum("bipartite:n=100,degree=5", "metropolis:temperature=0.2", 2'000'000) >= 95);
}

TEST_CASE("annealing reaches 99% on Shih's graphs") {
  for (const std::string size : {"n=100", "n=100,degree=5", "n=100,degree=20"}) {
    CHECK(percent_of_optimum("bipartite:" + size, "annealing", 500'000) >= 99);
  }
}

}  // namespace nearopt::testing
