#include "core/run/run_result.hpp"

#include <algorithm>
#include <cmath>

#include "core/numeric/number_text.hpp"

namespace nearopt {

std::string stopped_name(Stopped stopped) {
  switch (stopped) {
    case Stopped::finished:
      return "finished";
    case Stopped::time_limit:
      return "time-limit";
    case Stopped::iteration_limit:
      return "iteration-limit";
    case Stopped::cancelled:
      return "cancelled";
    case Stopped::running:
      break;
  }
  return "running";
}

std::optional<double> ratio_to_optimum(Objective objective, const Score& score, const Score& optimum) {
  if (objective != Objective::maximize && score.size < optimum.size) return std::nullopt;
  if (score.value == optimum.value) return 1;
  // With both values on one side of zero, the worse answer is the nearer to zero or the farther, and either way
  // the smaller size over the larger is the share reached. An optimum of zero has no shares.
  const bool opposite_signs = score.value != 0 && (score.value < 0) != (optimum.value < 0);
  if (optimum.value == 0 || opposite_signs) return std::nullopt;
  const double size = std::abs(score.value);
  const double optimum_size = std::abs(optimum.value);
  return std::min(size, optimum_size) / std::max(size, optimum_size);
}

std::optional<double> ratio_to_reference(Objective objective, const RunResult& run, const RunResult& reference) {
  if (!run.solution || !reference.solution || !reference.proven) return std::nullopt;
  return ratio_to_optimum(objective, run.score, reference.score);
}

std::optional<std::string> query_note(const RunResult& run) {
  if (!run.queries) return std::nullopt;
  const QueryReport& report = *run.queries;
  if (!report.cut_off && !report.computed) return std::nullopt;
  std::string note = report.cut_off ? "query " + with_commas(static_cast<double>(run.iterations)) + " was cut off"
                                    : "the calls were computed, not made";
  if (report.cut_off) note += report.computed ? "; its full count was computed" : "; its calls so far are counted";
  if (report.cut_off && report.computed && !report.at_least) note += ". The computed mean covers every edge";
  return report.at_least ? note + ", and the mean is only a lower bound" : note;
}

std::optional<std::string> shortfall_note(Objective objective, const RunResult& run, const RunResult& reference) {
  if (objective == Objective::maximize || !run.solution || run.score.size >= reference.score.size) return std::nullopt;
  return "it matched " + with_commas(run.score.size) + " of " + counted(reference.score.size, "possible pair") +
         ", so its weight cannot be compared with the optimum";
}

}  // namespace nearopt
