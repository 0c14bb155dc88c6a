#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "core/statistics/estimate.hpp"
#include "core/statistics/growth.hpp"

using namespace nearopt::statistics;

namespace {

doctest::Approx near(double value) { return doctest::Approx(value).epsilon(1e-9).scale(0); }

}  // namespace

// The expected values are SciPy's: t.ppf, t.interval, binomtest(...).proportion_ci(method="wilson") and linregress.

TEST_CASE("statistics: the model that made the data wins, and projects it") {
  for (const Growth growth : {Growth::logarithmic, Growth::linear, Growth::power_law, Growth::exponential}) {
    const Fit truth{growth, 3, 0.7};
    std::vector<Observation> data;
    for (const double x : {1, 2, 4, 8}) data.push_back({x, truth.at(x)});
    CHECK(fit_growth(data).at(0).growth == growth);
    CHECK(fit_growth(data).at(0).at(30) == near(truth.at(30)));
  }
  CHECK(fit_growth({{1, 1}, {2, 2}, {2, 3}}).empty());
  CHECK(fit_growth({{0, 0}, {1, 1}, {2, 3}}).size() == 1);
}
