#include "web/panels/parameter_rows.hpp"

#include <algorithm>

#include "core/graph/input_error.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/theme.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {

void row_label(const std::string& label, const std::string& help) {
  const float label_width = ImGui::GetContentRegionAvail().x - ui::em(6.5F);
  const float start = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  ui::elided_text(label, ui::theme().muted, label_width - ui::em(0.25F));
  ui::tooltip(help);
  ui::label_next_field(label);
  ImGui::SameLine();
  ImGui::SetCursorPosX(start + label_width);
}

std::optional<std::string> parameter_row(state::Workspace& workspace, const std::string& prefix,
                                         const Parameter& parameter, const std::string& value,
                                         const std::string& hint) {
  const ui::About about{prefix + parameter.id, parameter.help};
  row_label(parameter.label, parameter.label + ". " + parameter.help);
  if (parameter.kind == ParameterKind::choice) {
    std::vector<ui::Choice> choices;
    choices.reserve(parameter.choices.size());
    for (const std::string& choice : parameter.choices) choices.push_back({choice, choice, parameter.help});
    return ui::dropdown(about, choices, value);
  }
  auto entered = ui::text_field(about, value, hint);
  try {
    Parameter as_labelled = parameter;
    as_labelled.id = parameter.label;
    if (entered && !entered->empty()) require_allowed(as_labelled, *entered);
  } catch (const InputError& error) {
    workspace.complain(error.what());
    entered.reset();
  }
  return entered;
}

void spec_rows(state::Workspace& workspace, const std::string& prefix, const std::vector<Parameter>& parameters,
               Spec& spec) {
  const auto rows = [&](bool advanced) {
    for (const Parameter& parameter : parameters) {
      if (parameter.advanced != advanced) continue;
      const std::string value = spec.find(parameter.id).value_or(parameter.fallback);
      if (const auto entered = parameter_row(workspace, prefix, parameter, value)) spec.set(parameter.id, *entered);
    }
  };
  const auto folded =
      std::count_if(parameters.begin(), parameters.end(), [](const auto& each) { return each.advanced; });
  rows(false);
  if (folded == 0) return;
  if (folded == std::ssize(parameters) ||
      ui::disclosure({prefix + "more", "Settings that are seldom needed."}, "More")) {
    rows(true);
  }
}

}  // namespace nearopt::panels
