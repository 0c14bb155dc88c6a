#include "core/run/random.hpp"
#include "wasm/bindings/query_message.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {
namespace {

EdgeId asked_edge(const TaskRequest& request) {
  const Graph& graph = request.instance.graph;
  const emscripten::val& argument = request.argument;
  if (argument.isNull()) return local_matching::instructive_edge(request.instance, request.scenario.seed);
  if (argument.isNumber()) return Random(argument.as<unsigned>()).below(graph.edge_count());
  return graph.find_edge(argument[0].as<Vertex>(), argument[1].as<Vertex>()).value();
}

}  // namespace

// The argument is an edge's two ends, a seed for a random edge, or null for an instructive one.
emscripten::val query_task(const TaskRequest& request) {
  return QueryMessage{local_matching::trace_query(request.instance, request.scenario.seed, asked_edge(request))}
      .encode();
}

}  // namespace nearopt::bindings
