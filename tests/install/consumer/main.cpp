#include <cstdio>

#include "core/engine/engine.hpp"

int main() {
  const nearopt::Comparison result = nearopt::compare(
      nearopt::scenario_from({{"problem", "matching"}, {"graph", "a b 3\nb c 4\nc d 3"}, {"solver", "greedy"}}));
  std::printf("optimum %g (%s), greedy %g\n", result.reference->score.value,
              result.reference->proven ? "proven" : "not proven", result.runs[0].score.value);
}
