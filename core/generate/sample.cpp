#include "core/generate/sample.hpp"

#include <algorithm>

namespace nearopt::generate {

std::vector<std::uint64_t> sample_sorted(std::uint64_t population, std::uint64_t count, Random& random) {
  std::vector<std::uint64_t> sample;
  sample.reserve(count);
  if (count > population / 8) {
    // Selection sampling (Fan, Muller and Rezucha): one pass, taking each number with the chance that is still due.
    for (std::uint64_t number = 0; sample.size() < count; ++number) {
      const std::uint64_t due = count - sample.size();
      const std::uint64_t left = population - number;
      if (due == left || random.below_wide(left) < due) sample.push_back(number);
    }
    return sample;
  }
  // Repeats are rare here: draw what is missing, and drop them.
  while (sample.size() < count) {
    const auto sorted = static_cast<std::ptrdiff_t>(sample.size());
    while (sample.size() < count) sample.push_back(random.below_wide(population));
    std::sort(sample.begin() + sorted, sample.end());
    std::inplace_merge(sample.begin(), sample.begin() + sorted, sample.end());
    sample.erase(std::unique(sample.begin(), sample.end()), sample.end());
  }
  return sample;
}

}  // namespace nearopt::generate
