#pragma once

#include <memory>
#include <optional>
#include <string>

#include "web/state/setup.hpp"

namespace nearopt::state {

// The search for a graph on which one solver does worst. It runs in a worker.
class CounterexampleHunt {
 public:
  void start(const Setup& setup, const Spec& solver);
  // Keeps the best graph so far.
  void stop();
  // Abandons a search whose setup has changed, and replaces the graph of one that has ended with a finding.
  // Returns whether it did the latter.
  bool follow(Setup& setup);

  [[nodiscard]] bool busy() const { return job_ != nullptr; }
  // Stays until it is dismissed or the graph changes.
  [[nodiscard]] const std::string& verdict() const { return verdict_; }
  void dismiss() { verdict_.clear(); }

 private:
  std::unique_ptr<browser::Job> job_;
  std::string graph_key_;  // Of the setup that the search or its verdict belongs to.
  std::string verdict_;
  std::string link_;  // Of a finding that is not yet on show.
};

}  // namespace nearopt::state
