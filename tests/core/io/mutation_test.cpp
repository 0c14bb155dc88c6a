// A quick, seeded cousin of `./dev fuzz`: the same properties, on damaged copies of the same examples.
#include <doctest/doctest.h>

#include "core/graph/input_error.hpp"
#include "core/run/random.hpp"
#include "tests/fuzz/targets/targets.hpp"

using namespace nearopt;

namespace {

std::string damaged(std::string text, Random& random) {
  const auto place = [&](const std::string& in) { return random.below(static_cast<std::uint32_t>(in.size()) + 1); };
  const std::size_t at = place(text);
  const std::size_t removed = random.below(8) == 0 ? text.size() : random.below(4);
  if (random.below(3) == 0) return text.replace(at, removed, 1, static_cast<char>(random.below(256)));
  const std::size_t from = place(text);
  return text.replace(at, removed, text.substr(from, random.below(6)));
}

}  // namespace

TEST_CASE("damaged input is refused with a cause, or read into something sound") {
  for (const fuzz::Target& target : fuzz::all_targets()) {
    CAPTURE(target.name);
    Random random(1, Stream::graph);
    int accepted = 0;
    int refused = 0;
    for (std::size_t round = 0; round < 120; ++round) {
      const std::string& seed = target.seeds[round % target.seeds.size()];
      const std::string input = damaged(seed, random);
      CAPTURE(input);
      try {
        target.read(input);
        ++accepted;
      } catch (const InputError&) {
        ++refused;
      }
    }
    CHECK(accepted > 0);
    CHECK(refused > 0);
  }
}
