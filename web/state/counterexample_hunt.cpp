#include "web/state/counterexample_hunt.hpp"

#include "core/engine/link.hpp"

namespace nearopt::state {

void CounterexampleHunt::start(const Setup& setup, const Spec& solver) {
  *this = {};
  graph_key_ = setup.graph_key();
  // A task needs some graph, and the user's may be large.
  Setup search = Setup::example_of(setup.problem());
  search.scenario.objective = setup.scenario.objective;
  search.scenario.undirected = setup.scenario.undirected;
  search.scenario.iterations = setup.scenario.iterations;
  search.scenario.solvers = {solver};
  search.scenario.code = setup.scenario.code;
  search.scenario.time_limit.reset();

  const auto progress = [this](const emscripten::val& payload) {
    verdict_ = payload["verdict"].as<std::string>();
    link_ = payload["link"].as<std::string>();
  };
  const auto done = [this, progress](const emscripten::val& payload) {
    progress(payload);
    stop();
  };
  const auto failed = [this](const std::string& cause) {
    verdict_ = "The search failed: " + cause;
    link_.clear();
    stop();
  };
  job_ = std::make_unique<browser::Job>(search.request("counterexample"), browser::JobListener{progress, done, failed});
}

void CounterexampleHunt::stop() { job_.reset(); }

bool CounterexampleHunt::follow(Setup& setup) {
  if (!graph_key_.empty() && setup.graph_key() != graph_key_) *this = {};
  if (busy() || link_.empty()) return false;
  setup = Setup::from(parse_link(std::exchange(link_, "")).scenario);
  graph_key_ = setup.graph_key();
  return true;
}

}  // namespace nearopt::state
