#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>

namespace nearopt {

using Int128 = __int128;

// A two's-complement integer that holds any double in units of the smallest one, with room to add them up.
// Slow, and only used when the weights of one graph span more than 30 digits.
class WideInt {
 public:
  static constexpr int bits = 68 * 32;

  // Implicit, so that code written for the built-in integers compiles unchanged.
  constexpr WideInt(std::int64_t value = 0) {
    for (std::uint32_t& limb : limbs_) {
      limb = static_cast<std::uint32_t>(value);
      value >>= 32;
    }
  }

  WideInt& operator+=(const WideInt& other);
  WideInt& operator-=(const WideInt& other);
  friend WideInt operator+(WideInt a, const WideInt& b) { return a += b; }
  friend WideInt operator-(WideInt a, const WideInt& b) { return a -= b; }
  WideInt operator-() const { return WideInt() - *this; }
  friend WideInt operator*(const WideInt& a, const WideInt& b);
  WideInt operator<<(int shift) const;
  WideInt operator>>(int shift) const;  // Rounds down.

  bool operator==(const WideInt&) const = default;
  friend std::strong_ordering operator<=>(const WideInt& a, const WideInt& b);

  // The low 64 bits.
  explicit operator std::int64_t() const {
    return static_cast<std::int64_t>(std::uint64_t{limbs_[1]} << 32U | limbs_[0]);
  }

 private:
  static constexpr int limb_count = bits / 32;

  // The 32 bits from `position` up: zeros below the number, and its sign above.
  [[nodiscard]] std::uint32_t bits_at(int position) const;

  std::array<std::uint32_t, limb_count> limbs_{};  // Least significant first.
};

}  // namespace nearopt
