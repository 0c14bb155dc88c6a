// The files that the page saves. Each task answers with the file's bytes, and notes on what it lacks.
#include "core/io/write_graph.hpp"
#include "core/io/write_solution.hpp"
#include "wasm/bindings/messages.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {
namespace {

emscripten::val file_message(const std::string& bytes, const std::vector<std::string>& notes = {}) {
  emscripten::val message = emscripten::val::object();
  message.set("bytes", byte_array(bytes));
  message.set("notes", emscripten::val::array(notes));
  return message;
}

}  // namespace

// The argument is a format's id.
emscripten::val graph_file_task(const TaskRequest& request) {
  const Graph& graph = request.instance.graph;
  const auto format = request.argument.as<std::string>();
  return file_message(io::write_graph(graph, format), io::writing_notes(graph, format));
}

// The argument is the bytes of a PictureSolution of this instance.
emscripten::val solution_file_task(const TaskRequest& request) {
  const Instance& instance = request.instance;
  const figure::PictureSolution drawn = figure::solution_from_bytes(request.argument.as<std::string>());
  const SolutionKind kind = instance.problem->solution_kind;
  Solution solution = kind == SolutionKind::path ? drawn.path : drawn.set;
  if (kind == SolutionKind::edges) {
    for (const Edge& edge : drawn.edges) solution.push_back(instance.graph.find_edge(edge.from, edge.to).value());
  }
  return file_message(io::write_solution_csv(instance, solution));
}

}  // namespace nearopt::bindings
