#include <doctest/doctest.h>

#include "tests/core/support/brute_force_matching.hpp"
#include "tests/core/support/instances.hpp"

namespace nearopt::testing {

TEST_CASE("greedy reaches at least half the maximum weight") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Instance instance = generated("matching", "density:n=10,density=0.4", seed);
    CHECK(2 * solve(instance, "greedy").score.value >= brute_force_matching(instance).value);
  }
}

}  // namespace nearopt::testing
