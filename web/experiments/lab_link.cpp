#include "web/experiments/lab_link.hpp"

#include <algorithm>

#include "core/graph/input_error.hpp"
#include "core/numeric/number_text.hpp"
#include "web/state/link_field.hpp"

namespace nearopt::experiments {
namespace {

bool sweeps_are_readable(const Draft& draft) {
  try {
    experiment::experiment_from(experiment::link_of(draft.experiment()));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

// A line "parameter=values" for each part, and an empty line after each sweep.
std::string typed_sweeps_text(const Draft& draft) {
  std::string text;
  for (const TypedSweep& sweep : draft.sweeps) {
    for (const auto& [parameter, values] : sweep) text.append(parameter).append("=").append(values).append("\n");
    text += "\n";
  }
  return text;
}

std::vector<TypedSweep> typed_sweeps_from(const std::string& text) {
  std::vector<TypedSweep> sweeps(1);
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string line = text.substr(start, end - start);
    start = end + 1;
    if (const std::size_t equals = line.find('='); equals != std::string::npos) {
      sweeps.back().push_back({line.substr(0, equals), line.substr(equals + 1)});
    } else {
      sweeps.emplace_back();
    }
  }
  std::erase_if(sweeps, [](const TypedSweep& sweep) { return sweep.empty(); });
  return sweeps;
}

// draft_link() writes it.
const state::LinkField typed_sweeps_field(
    "experiments.typed", [] { return ""; },
    [](const std::string& text) {
      if (!text.empty()) the_lab().draft.sweeps = typed_sweeps_from(text);
    });

// `words` are in the order of Value.
template <class Value>
state::LinkField display_field(const std::string& name, std::optional<Value> Display::*member,
                               const std::vector<std::string>& words) {
  const auto write = [member, words = words] {
    const std::optional<Value>& value = the_lab().display.*member;
    return value ? words.at(static_cast<std::size_t>(*value)) : "";
  };
  const auto read = [member, name = name, words = words](const std::string& text) {
    if (text.empty()) return;
    require_allowed(choice_parameter(name, "", words, ""), text);
    the_lab().display.*member = static_cast<Value>(std::find(words.begin(), words.end(), text) - words.begin());
  };
  return {name, write, read};
}

const state::LinkField display_fields[] = {
    display_field("experiments.chart", &Display::kind, {"lines", "scatter", "heat-map"}),
    display_field("experiments.log-x", &Display::log_x, {"0", "1"}),
    display_field("experiments.log-y", &Display::log_y, {"0", "1"}),
    display_field("experiments.fit", &Display::fit, {"0", "1"}),
    display_field("experiments.model", &Display::growth, {"logarithmic", "linear", "power-law", "exponential"}),
    {"experiments.only", [] { return the_lab().display.only; },
     [](const std::string& text) {
       if (!text.empty()) the_lab().display.only = text;
     }},
    {"experiments.project",
     [] { return the_lab().display.project_to ? number_text(*the_lab().display.project_to) : ""; },
     [](const std::string& text) {
       if (text.empty()) return;
       require_allowed(real_parameter("experiments.project", "", {}, 0, 1e15, ""), text);
       the_lab().display.project_to = parse_number(text);
     }},
};

}  // namespace

Link preset_link(const Lab& lab) {
  Link link = parse_link(lab.preset.fragment());
  if (!lab.own && !lab.display.metric.empty()) link.extras.emplace_back("metric", lab.experiment().metric);
  return link;
}

Link draft_link(const Lab& lab) {
  const Draft& draft = lab.draft;
  const bool readable = sweeps_are_readable(draft);
  experiment::Experiment made{
      .title = draft.title, .scenario = draft.editor.setup.scenario, .repetitions = draft.repetitions};
  if (readable) made = draft.experiment();
  if (lab.own) made.metric = lab.chosen_metric(made.scenario);
  Link link = experiment::link_of(made);
  if (!readable) link.extras.emplace_back("experiments.typed", typed_sweeps_text(draft));
  return link;
}

}  // namespace nearopt::experiments
