#pragma once
// The traces of one query, on their way from a worker to the page.

#include <cstring>
#include <type_traits>

#include "core/local_matching/query_trace.hpp"
#include "wasm/bindings/messages.hpp"

namespace nearopt::bindings {

struct QueryMessage {
  std::vector<local_matching::QueryTrace> traces;

  [[nodiscard]] emscripten::val encode() const {
    using emscripten::val;
    val list = val::array();
    for (const local_matching::QueryTrace& trace : traces) {
      val entry = val::object();
      entry.set("method", trace.method);
      entry.set("calls", trace.calls);
      entry.set("cutOff", trace.cut_off);
      entry.set("computed", trace.computed);
      entry.set("edges", trace.edges_explored);
      entry.set("tree", packed(trace.tree));
      entry.set("region", packed(trace.region));
      list.call<void>("push", entry);
    }
    return list;
  }

  static QueryMessage decode(const emscripten::val& list) {
    QueryMessage message;
    for (const emscripten::val& entry : emscripten::vecFromJSArray<emscripten::val>(list)) {
      message.traces.push_back({entry["method"].as<std::string>(), entry["calls"].as<double>(),
                                entry["cutOff"].as<bool>(), entry["computed"].as<bool>(),
                                entry["edges"].as<std::uint32_t>(), unpacked<local_matching::TracedCall>(entry["tree"]),
                                unpacked<Edge>(entry["region"])});
    }
    return message;
  }

 private:
  // A worker and its page are one build, so plain structs travel as their bytes.
  template <class Item>
  static emscripten::val packed(const std::vector<Item>& items) {
    static_assert(std::is_trivially_copyable_v<Item>);
    return typed_array(reinterpret_cast<const unsigned char*>(items.data()), items.size() * sizeof(Item));
  }

  template <class Item>
  static std::vector<Item> unpacked(const emscripten::val& array) {
    const auto bytes = array.as<std::string>();
    std::vector<Item> items(bytes.size() / sizeof(Item));
    std::memcpy(items.data(), bytes.data(), items.size() * sizeof(Item));
    return items;
  }
};

}  // namespace nearopt::bindings
