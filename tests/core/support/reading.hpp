#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "core/graph/input_error.hpp"
#include "core/io/read_graph.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::testing {

// "a-b:2 b-c:1", in the graph's order.
inline std::string edges_text(const Graph& graph) {
  std::string text;
  for (const Edge& edge : graph.edges) {
    text +=
        (text.empty() ? "" : " ") + graph.name(edge.from) + "-" + graph.name(edge.to) + ":" + number_text(edge.weight);
  }
  return text;
}

inline std::string edges_read(std::string_view bytes, const io::ReadOptions& options = {}) {
  return edges_text(io::read_graph(bytes, options).graph);
}

// The message of the InputError that `work` throws.
inline std::string input_error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(no error)";
}

inline std::string read_error(std::string_view bytes, const io::ReadOptions& options = {}) {
  return input_error_of([&] { io::read_graph(bytes, options); });
}

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

inline bool has_note(const std::vector<std::string>& notes, std::string_view part) {
  return std::any_of(notes.begin(), notes.end(), [&](const std::string& note) { return contains(note, part); });
}

}  // namespace nearopt::testing
