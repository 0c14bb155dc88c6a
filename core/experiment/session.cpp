#include "core/experiment/session.hpp"

#include "core/experiment/batch_runner.hpp"

namespace nearopt::experiment {

std::optional<Batch> Session::take() {
  const auto batch = schedule_.take();
  if (batch && batches_out_++ == 0) busy_since_ = Clock::now();
  return batch;
}

void Session::note_return() {
  if (batches_out_ == 1) earlier_seconds_ = seconds_spent();
  --batches_out_;
}

void Session::finish(const Batch& batch, const BatchReport& report) {
  note_return();
  schedule_.finish(batch, static_cast<RunIndex>(report.outcomes.size()));
  results_.add(report);
}

void Session::lose(const Batch& batch, const std::string& cause) {
  note_return();
  if (schedule_.lose(batch)) results_.add({batch.first, {{.ending = Ending::failed}}, {{batch.first, cause}}});
}

void Session::give_back(const Batch& batch) {
  note_return();
  schedule_.finish(batch, 0);
}

double Session::seconds_spent() const {
  if (batches_out_ == 0) return earlier_seconds_;
  return earlier_seconds_ + std::chrono::duration<double>(Clock::now() - busy_since_).count();
}

std::optional<double> Session::seconds_left() const {
  const RunIndex done = results_.done();
  if (done == 0) return std::nullopt;
  return seconds_spent() * (results_.plan().run_count() - done) / done;
}

Results run_experiment(const Experiment& experiment) {
  Results results(experiment);
  BatchRunner runner(experiment);
  const RunIndex count = results.plan().run_count();
  while (results.done() < count) results.add(runner.run({results.done(), count - results.done()}));
  return results;
}

}  // namespace nearopt::experiment
