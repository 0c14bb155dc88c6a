#pragma once

#include <cstring>
#include <type_traits>

#include "wasm/bindings/messages.hpp"

namespace nearopt::bindings {

// A worker and its page are one build, so plain structs travel as their bytes.
template <class Item>
emscripten::val packed(const std::vector<Item>& items) {
  static_assert(std::is_trivially_copyable_v<Item>);
  return typed_array(reinterpret_cast<const unsigned char*>(items.data()), items.size() * sizeof(Item));
}

template <class Item>
std::vector<Item> unpacked(const emscripten::val& array) {
  const auto bytes = array.as<std::string>();
  std::vector<Item> items(bytes.size() / sizeof(Item));
  std::memcpy(items.data(), bytes.data(), items.size() * sizeof(Item));
  return items;
}

}  // namespace nearopt::bindings
