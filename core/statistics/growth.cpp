#include "core/statistics/growth.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/numeric/number_text.hpp"

namespace nearopt::statistics {
namespace {

bool has_log_x(Growth growth) { return growth == Growth::logarithmic || growth == Growth::power_law; }
bool has_log_y(Growth growth) { return growth == Growth::power_law || growth == Growth::exponential; }

Observation centroid(const std::vector<Observation>& data) {
  Observation sum;
  for (const auto& [x, y] : data) sum = {sum.x + x, sum.y + y};
  return {sum.x / static_cast<double>(data.size()), sum.y / static_cast<double>(data.size())};
}

std::optional<Fit> least_squares(Growth growth, const std::vector<Observation>& observed) {
  std::vector<Observation> data;
  for (const auto& [x, y] : observed) {
    if ((has_log_x(growth) && x <= 0) || (has_log_y(growth) && y <= 0)) return std::nullopt;
    data.push_back({has_log_x(growth) ? std::log(x) : x, has_log_y(growth) ? std::log(y) : y});
  }
  const Observation center = centroid(data);
  double xx = 0;
  double xy = 0;
  for (const auto& [x, y] : data) {
    xx += (x - center.x) * (x - center.x);
    xy += (x - center.x) * (y - center.y);
  }
  const double slope = xy / xx;
  const double intercept = center.y - slope * center.x;
  return Fit{growth, has_log_y(growth) ? std::exp(intercept) : intercept, slope};
}

void judge(Fit& fit, const std::vector<Observation>& data) {
  const double mean = centroid(data).y;
  double residual = 0;
  double total = 0;
  double relative = 0;
  bool positive = true;
  for (const auto& [x, y] : data) {
    const double error = fit.at(x) - y;
    residual += error * error;
    total += (y - mean) * (y - mean);
    positive = positive && y > 0;
    if (positive) relative += (error / y) * (error / y);
  }
  fit.r_squared = total == 0 ? 1 : 1 - residual / total;
  if (positive) fit.relative_error = std::sqrt(relative / static_cast<double>(data.size()));
}

}  // namespace

std::string growth_name(Growth growth) {
  if (has_log_y(growth)) return has_log_x(growth) ? "power law" : "exponential";
  return has_log_x(growth) ? "logarithmic" : "linear";
}

double Fit::at(double x) const {
  const double term = b * (has_log_x(growth) ? std::log(x) : x);
  return has_log_y(growth) ? a * std::exp(term) : a + term;
}

std::string Fit::formula(const std::string& variable) const {
  const std::string start = rounded_text(a, 3);
  if (growth == Growth::power_law) return start + " × " + variable + "^" + rounded_text(b, 3);
  if (growth == Growth::exponential) return start + " × exp(" + rounded_text(b, 3) + " " + variable + ")";
  return start + (b < 0 ? " - " : " + ") + rounded_text(std::abs(b), 3) + (has_log_x(growth) ? " ln " : " ") + variable;
}

std::vector<Fit> fit_growth(const std::vector<Observation>& data) {
  std::set<double> places;
  for (const Observation& observation : data) places.insert(observation.x);
  if (places.size() < 3) return {};

  std::vector<Fit> fits;
  for (const Growth growth : {Growth::logarithmic, Growth::linear, Growth::power_law, Growth::exponential}) {
    auto fit = least_squares(growth, data);
    if (!fit) continue;
    judge(*fit, data);
    if (std::isfinite(fit->r_squared)) fits.push_back(*fit);
  }
  const auto badness = [](const Fit& fit) { return fit.relative_error.value_or(-fit.r_squared); };
  std::stable_sort(fits.begin(), fits.end(), [&](const Fit& p, const Fit& q) { return badness(p) < badness(q); });
  return fits;
}

}  // namespace nearopt::statistics
