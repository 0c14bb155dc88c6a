#include "core/numeric/wide_int.hpp"

namespace nearopt {

WideInt& WideInt::operator+=(const WideInt& other) {
  std::uint64_t carry = 0;
  for (int i = 0; i < limb_count; ++i) {
    carry += std::uint64_t{limbs_[i]} + other.limbs_[i];
    limbs_[i] = static_cast<std::uint32_t>(carry);
    carry >>= 32U;
  }
  return *this;
}

WideInt& WideInt::operator-=(const WideInt& other) {
  std::int64_t borrow = 0;
  for (int i = 0; i < limb_count; ++i) {
    borrow += std::int64_t{limbs_[i]} - other.limbs_[i];
    limbs_[i] = static_cast<std::uint32_t>(borrow);
    borrow >>= 32;
  }
  return *this;
}

WideInt operator*(const WideInt& a, const WideInt& b) {
  WideInt product;
  for (int j = 0; j < WideInt::limb_count; ++j) {
    if (b.limbs_[j] == 0) continue;
    std::uint64_t carry = 0;
    for (int i = 0; i + j < WideInt::limb_count; ++i) {
      carry += std::uint64_t{a.limbs_[i]} * b.limbs_[j] + product.limbs_[i + j];
      product.limbs_[i + j] = static_cast<std::uint32_t>(carry);
      carry >>= 32U;
    }
  }
  return product;
}

std::uint32_t WideInt::bits_at(int position) const {
  const auto limb = [&](int index) -> std::uint64_t {
    if (index < 0) return 0;
    if (index < limb_count) return limbs_[index];
    return static_cast<std::int32_t>(limbs_.back()) < 0 ? UINT32_MAX : 0;
  };
  const int index = position >> 5;
  return static_cast<std::uint32_t>((limb(index + 1) << 32U | limb(index)) >> (position & 31));
}

WideInt WideInt::operator<<(int shift) const { return *this >> -shift; }

WideInt WideInt::operator>>(int shift) const {
  WideInt shifted;
  for (int i = 0; i < limb_count; ++i) shifted.limbs_[i] = bits_at(32 * i + shift);
  return shifted;
}

std::strong_ordering operator<=>(const WideInt& a, const WideInt& b) {
  int i = WideInt::limb_count - 1;
  if (a.limbs_[i] != b.limbs_[i])
    return static_cast<std::int32_t>(a.limbs_[i]) <=> static_cast<std::int32_t>(b.limbs_[i]);
  while (i > 0 && a.limbs_[i] == b.limbs_[i]) --i;
  return a.limbs_[i] <=> b.limbs_[i];
}

}  // namespace nearopt
