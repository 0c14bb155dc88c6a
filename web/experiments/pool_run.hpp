#pragma once

#include <list>
#include <memory>
#include <optional>
#include <string>

#include "core/experiment/session.hpp"
#include "web/browser/host.hpp"
#include "web/browser/job.hpp"

namespace nearopt::experiments {

// A file's text stays in its Blob, which only workers read. A Plan needs only to know that there is one.
experiment::Experiment with_stand_in_text(experiment::Experiment experiment);

// One experiment on the page's workers. It has its own copy of the experiment, so no later edit reaches its results.
class PoolRun {
 public:
  // Starts at once. Throws an InputError, as Plan does.
  PoolRun(const experiment::Experiment& experiment, std::optional<browser::GraphFile> file);
  PoolRun(const PoolRun&) = delete;
  PoolRun& operator=(const PoolRun&) = delete;

  // Ends the workers, and keeps what is done.
  void stop();
  void resume();

  [[nodiscard]] bool running() const { return !batches_.empty(); }
  [[nodiscard]] const experiment::Session& session() const { return session_; }
  [[nodiscard]] const experiment::Results& results() const { return session_.results(); }
  [[nodiscard]] const std::optional<browser::GraphFile>& file() const { return file_; }
  // Why it stopped by itself, if it has since the last call.
  std::optional<std::string> take_breakdown() { return std::exchange(breakdown_, std::nullopt); }

 private:
  struct BatchOut {
    experiment::Batch batch;
    std::unique_ptr<browser::Job> job;
  };

  void submit(const experiment::Batch& batch);

  experiment::Session session_;
  std::optional<browser::GraphFile> file_;
  browser::JobRequest request_;
  std::list<BatchOut> batches_;  // One for each worker, so that Compare's jobs wait for one batch at most.
  int deaths_in_a_row_ = 0;
  std::optional<std::string> breakdown_;
};

}  // namespace nearopt::experiments
