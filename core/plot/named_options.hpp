#pragma once

#include "core/engine/link.hpp"
#include "core/plot/plot.hpp"

namespace nearopt::plot {

// The suggested options, changed by any of "metric", "chart", "log-x", "log-y", "fit", "project" and "solver" among
// the link's extras. Throws an InputError.
PlotOptions named_options(const experiment::Results& results, const Link& given);

}  // namespace nearopt::plot
