#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

namespace nearopt {

// Scrambles 64 bits: the output step of SplitMix64 (Steele, Lea and Flood).
constexpr std::uint64_t mix_bits(std::uint64_t x) {
  x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9U;
  x = (x ^ (x >> 27U)) * 0x94d049bb133111ebU;
  return x ^ (x >> 31U);
}

// One seed feeds the generator and the solvers through unrelated streams.
enum class Stream : std::uint64_t { graph = 1, solver = 2, layout = 3 };

// xoshiro256** (Blackman and Vigna). The standard library's distributions differ between platforms; these do not.
// Stored links depend on every number drawn here, so none of these methods may change its output.
class Random {
 public:
  explicit Random(std::uint64_t seed, Stream stream = Stream::graph) {
    std::uint64_t counter = mix_bits(seed) ^ mix_bits(~static_cast<std::uint64_t>(stream));
    for (std::uint64_t& word : state_) word = mix_bits(counter += 0x9e3779b97f4a7c15U);
  }

  std::uint64_t bits() {
    const std::uint64_t result = std::rotl(state_[1] * 5, 7) * 9;
    const std::uint64_t shifted = state_[1] << 17U;
    state_[2] ^= state_[0];
    state_[3] ^= state_[1];
    state_[1] ^= state_[2];
    state_[0] ^= state_[3];
    state_[2] ^= shifted;
    state_[3] = std::rotl(state_[3], 45);
    return result;
  }

  // Uniform in [0, bound), for bound > 0, without bias (Lemire's method).
  std::uint32_t below(std::uint32_t bound) {
    for (;;) {
      const std::uint64_t product = (bits() >> 32U) * bound;
      const auto low = static_cast<std::uint32_t>(product);
      if (low >= bound || low >= (0U - bound) % bound) return static_cast<std::uint32_t>(product >> 32U);
    }
  }

  // The same for bounds past 32 bits.
  std::uint64_t below_wide(std::uint64_t bound) {
    const std::uint64_t mask = ~std::uint64_t{0} >> std::countl_zero((bound - 1) | 1U);
    for (;;) {
      if (const std::uint64_t value = bits() & mask; value < bound) return value;
    }
  }

  // Uniform in [0, 1).
  double real() { return static_cast<double>(static_cast<std::int64_t>(bits() >> 11U)) * 0x1p-53; }

  bool chance(double probability) { return real() < probability; }

  template <class Items>
  void shuffle(Items& items) {
    for (auto size = static_cast<std::uint32_t>(std::size(items)); size > 1; --size) {
      std::swap(items[size - 1], items[below(size)]);
    }
  }

 private:
  std::array<std::uint64_t, 4> state_{};
};

}  // namespace nearopt
