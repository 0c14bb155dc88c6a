#include "core/plot/lines.hpp"

#include "core/numeric/number_text.hpp"

namespace nearopt::plot {
namespace {

// Where solvers and a second sweep both vary, a solver keeps its colour, and its lines differ in their marks.
std::size_t style_of_curve(const Results& results, const experiment::Curve& curve, std::size_t per_series,
                           bool one_solver) {
  constexpr std::size_t colors = std::tuple_size_v<decltype(figure::Palette::series)>;
  constexpr std::size_t marks = 5;
  const std::size_t solver = style_of_series(results, curve.series);
  if (per_series == 1) return solver;
  const std::size_t value = curve.cells.front();
  return one_solver || per_series > marks ? solver * per_series + value : solver + colors * value;
}

}  // namespace

LineDrawing::LineDrawing(const Results& results, const PlotOptions& options)
    : wording_(results, options.metric), y_(wording_.metric_name, wording_.kind, options.log_y) {
  const auto& sweeps = results.plan().experiment().sweeps;
  std::vector<experiment::Curve> curves = experiment::curves_of(results, options.metric);
  if (options.only) std::erase_if(curves, [&](const auto& curve) { return curve.cells.front() != *options.only; });
  const std::vector<double> xs = lay_out_x(results, curves, options.log_x);
  const std::size_t per_series = sweeps.size() == 2 && !options.only ? sweeps[1].values().size() : 1;
  captions.title = wording_.metric_name + (sweeps.empty() ? " by solver" : " against " + sweeps[0].parameter());

  for (const experiment::Curve& curve : curves) {
    const auto index = static_cast<double>(lines_.size());
    // Among categories, the curves stand side by side.
    const double share = (index + 0.5) / static_cast<double>(curves.size()) - 0.5;
    const double shift = sweeps.empty() ? index : x_.categories.empty() ? 0 : 0.5 * share;
    Line& line = lines_.emplace_back();
    line.style = style_of_curve(results, curve, per_series, curves.size() == per_series);
    for (std::size_t i = 0; i < xs.size(); ++i) {
      if (x_.can_show(xs[i])) add_point(line, xs[i] + shift, {results, curve.cells[i], curve.series, options.metric});
    }
    std::stable_sort(line.points.begin(), line.points.end(), [](auto& a, auto& b) { return a.x < b.x; });
    captions.keys.push_back(
        {experiment::brief_label(curve), x_.categories.empty() ? Key::Look::line : Key::Look::dot, line.style});
  }
  if (has_published_) captions.keys.push_back({"published", Key::Look::hollow});
  add_notes(results, curves);
  if (!options.fit || !x_.categories.empty()) return;
  for (std::size_t i = 0; i < curves.size(); ++i) add_fit(results, curves[i], options, lines_[i]);
}

// Gives the place of each value of the first sweep.
std::vector<double> LineDrawing::lay_out_x(const Results& results, const std::vector<experiment::Curve>& curves,
                                           bool log) {
  const auto& sweeps = results.plan().experiment().sweeps;
  if (sweeps.empty()) {
    std::vector<std::string> solvers;
    solvers.reserve(curves.size());
    for (const experiment::Curve& curve : curves) solvers.push_back(curve.label);
    x_ = {"Solver", solvers};
    return {0};
  }
  const experiment::Sweep& sweep = sweeps.front();
  std::vector<double> xs = experiment::numeric_values(sweep).value_or(std::vector<double>{});
  if (xs.size() < 2 || !std::all_of(xs.begin(), xs.end(), [](double x) { return std::isfinite(x); })) {
    x_ = {sweep_name(results, 0), sweep.values()};
    xs.clear();
    while (xs.size() < sweep.values().size()) xs.push_back(static_cast<double>(xs.size()));
    return xs;
  }
  x_ = {sweep_name(results, 0), sweep.parameter() == "time-limit" ? MetricKind::seconds : MetricKind::number, log};
  std::string left_out;
  for (std::size_t i = 0; i < xs.size(); ++i) {
    x_.include(xs[i]);
    if (!x_.can_show(xs[i])) left_out += (left_out.empty() ? "" : ", ") + sweep.values()[i];
  }
  if (!left_out.empty()) {
    captions.notes.push_back("The log scale leaves out " + sweep.parameter() + " = " + left_out + ".");
  }
  return xs;
}

void LineDrawing::add_point(Line& line, double x, Mean mean) {
  if (mean.published && y_.can_show(*mean.published)) {
    has_published_ = true;
    y_.include(*mean.published);
  } else if (mean.published) {
    ++published_off_scale_;
  }
  LinePoint& point = line.points.emplace_back(LinePoint{x, std::move(mean)});
  const auto& estimate = point.mean.estimate;
  if (!estimate || !y_.can_show(estimate->mean)) {
    if (point.mean.runs > 0) ++(estimate ? off_scale_ : without_mean_);
    return;
  }
  point.y = point.low = point.high = estimate->mean;
  if (estimate->low && estimate->high && std::isfinite(*estimate->high - *estimate->low)) {
    has_intervals_ = true;
    point.low = wording_.kind == MetricKind::number ? *estimate->low : std::max(*estimate->low, 0.0);
    point.high = wording_.kind == MetricKind::share ? std::min(*estimate->high, 1.0) : *estimate->high;
  }
  y_.include(estimate->mean);
  y_.include(point.high);
  // An interval that nears zero would take up most of a log scale.
  y_.include(y_.is_log() ? std::max(point.low, estimate->mean / 3) : point.low);
}

void LineDrawing::add_fit(const Results& results, const experiment::Curve& curve, const PlotOptions& options,
                          Line& line) {
  const std::vector<statistics::Fit> fits = experiment::fits_of(results, curve, options.metric);
  const auto fit = std::find_if(fits.begin(), fits.end(),
                                [&](auto& each) { return !options.growth || each.growth == options.growth; });
  if (fit == fits.end() || line.points.empty()) {
    const std::string need = fits.empty() ? "means at three values" : "positive values";
    captions.notes.push_back("No fit for " + curve.label + ": it needs " + need + ".");
    return;
  }
  const std::string& variable = results.plan().experiment().sweeps.front().parameter();
  Key key{experiment::brief_label(curve) + ": " + fit->formula(variable) + ", R² " + rounded_text(fit->r_squared, 4),
          Key::Look::dashed, line.style};
  double from = line.points.front().x;
  double to = line.points.back().x;
  if (options.project_to) {
    const figure::DataPoint end{*options.project_to, fit->at(*options.project_to)};
    const std::string where = " at " + variable + " = " + figure::rounded_text(end.x, 6);
    if (x_.can_show(end.x) && y_.can_show(end.y)) {
      line.projected = end;
      key.value = wording_.amount(end.y) + where;
      from = std::min(from, end.x);
      to = std::max(to, end.x);
      x_.include(end.x);
      y_.include(end.y);
    } else {
      key.value = "off the scale" + where;
    }
  }
  constexpr int segments = 96;
  for (int i = 0; i <= segments; ++i) {
    const double share = static_cast<double>(i) / segments;
    const double x = from > 0 ? from * std::pow(to / from, share) : std::lerp(from, to, share);
    if (y_.can_show(fit->at(x))) line.fitted.push_back({x, fit->at(x)});
  }
  captions.keys.push_back(std::move(key));
  if (const auto warning = experiment::fit_warning(results, curve)) {
    captions.notes.push_back("The fit for " + curve.label + " may mislead: " + *warning + ".");
  }
}

void LineDrawing::add_notes(const Results& results, const std::vector<experiment::Curve>& curves) {
  std::vector<std::string>& notes = captions.notes;
  const std::uint32_t repetitions = results.plan().experiment().repetitions;
  if (has_intervals_) {
    const bool complete = results.done() == results.plan().run_count();
    notes.insert(notes.begin(),
                 "Means" + (complete ? " over " + counted(repetitions, "repetition") : "") + ", with 95% intervals.");
  }
  std::vector<std::size_t> series;
  for (const experiment::Curve& curve : curves) {
    if (series.empty() || series.back() != curve.series) series.push_back(curve.series);
  }
  add_run_notes(results, series, "* ", notes);
  const auto count = [](std::size_t number, const char* noun) { return counted(static_cast<double>(number), noun); };
  if (without_mean_ > 0) notes.push_back("× on the axis: " + count(without_mean_, "point") + " with no such figure.");
  if (off_scale_ > 0) {
    notes.push_back("× on the axis: " + count(off_scale_, "mean") +
                    (y_.is_log() ? " of zero or less, which a log scale cannot show." : " too large to show."));
  }
  if (published_off_scale_ > 0) {
    notes.push_back("The log scale leaves out " + count(published_off_scale_, "published figure") + " of zero.");
  }
}

std::shared_ptr<const Drawing> line_drawing(const Results& results, const PlotOptions& options) {
  return std::make_shared<LineDrawing>(results, options);
}

}  // namespace nearopt::plot
