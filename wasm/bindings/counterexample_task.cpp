#include "core/counterexample/search.hpp"
#include "core/engine/link.hpp"
#include "wasm/bindings/task.hpp"

namespace nearopt::bindings {

// Searches for the scenario's one solver. Each message is {verdict, link}, with an empty link if nothing is found.
emscripten::val counterexample_task(const TaskRequest& request) {
  const auto encode = [&](const counterexample::SearchResult& result) {
    emscripten::val message = emscripten::val::object();
    message.set("verdict", counterexample::verdict(request.scenario, result));
    message.set("link", result.finding ? link_text({result.finding->scenario}) : "");
    return message;
  };
  const auto report = [&](const counterexample::SearchResult& result) { request.progress(encode(result)); };
  return encode(counterexample::find_counterexample(request.scenario, {.listener = report}));
}

}  // namespace nearopt::bindings
