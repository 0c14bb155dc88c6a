#pragma once

#include <cstdint>
#include <vector>

#include "core/run/random.hpp"

namespace nearopt::generate {

// `count` different numbers below `population`, uniformly, in increasing order. O(count log count).
std::vector<std::uint64_t> sample_sorted(std::uint64_t population, std::uint64_t count, Random& random);

}  // namespace nearopt::generate
