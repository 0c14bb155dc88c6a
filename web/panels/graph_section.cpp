#include <algorithm>

#include "core/catalog/catalog.hpp"
#include "core/io/read_graph.hpp"
#include "web/panels/group_lock.hpp"
#include "web/panels/panels.hpp"
#include "web/panels/parameter_rows.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {
namespace {

Parameter seed_parameter() {
  constexpr double largest_exact_integer = 9007199254740991;
  return integer_parameter(
      "seed", "Seed", 1, 0, largest_exact_integer,
      "Fixes the random numbers of the generator and the solvers. A seed always gives the same graph.");
}

// Generators with the same parameters are there to be compared at one size.
Spec with_like_settings(const state::Setup& setup, const std::string& id) {
  Spec spec{.id = id};
  if (!setup.scenario.generator) return spec;
  const Spec& old = *setup.scenario.generator;
  const auto& [before, after] = std::tie(find_generator(old.id).parameters, find_generator(id).parameters);
  const auto same_id = [](const Parameter& a, const Parameter& b) { return a.id == b.id; };
  if (!std::equal(before.begin(), before.end(), after.begin(), after.end(), same_id)) return spec;
  for (const Parameter& parameter : after) {
    const std::string value = old.find(parameter.id).value_or("");
    if (const auto number = parse_number(value); number && *number >= parameter.min && *number <= parameter.max) {
      spec.set(parameter.id, value);
    }
  }
  return spec;
}

void source_dropdown(state::Setup& setup) {
  std::vector<ui::Choice> choices;
  for (const Generator& generator : all_generators()) {
    if (generator.bipartite || !setup.problem().two_sided)
      choices.push_back({generator.id, generator.name, generator.summary});
  }
  std::string current;
  std::string help = "Your own graph. Choose a generator here to replace it.";
  if (const auto& spec = setup.scenario.generator) {
    current = spec->id;
    help = find_generator(spec->id).summary;
  } else if (setup.file) {
    current = setup.file->drawn          ? "Edited graph"
              : setup.file->name.empty() ? "Pasted text"
                                         : "File: " + setup.file->name;
  }
  if (const auto chosen = ui::dropdown({"generator", help}, choices, current))
    setup.use_generator(with_like_settings(setup, *chosen));
}

// A dropdown whose first entry, "auto", leaves the setting empty.
void guess_row(const std::string& label, const ui::About& about, std::vector<ui::Choice> choices,
               std::string& setting) {
  choices.insert(choices.begin(), {"auto", "auto", "Recognise it from the text."});
  row_label(label, about.help);
  if (const auto chosen = ui::dropdown(about, choices, setting.empty() ? "auto" : setting)) {
    setting = *chosen == "auto" ? "" : *chosen;
  }
}

void table_rows(ReadingChoices& reading) {
  guess_row("Header", {"header", "Whether the table's first row names its columns."},
            {{"yes", "yes", "The first row is names of columns."}, {"no", "no", "The first row is data."}},
            reading.header);
  const std::string help = "What divides the cells of a row.";
  std::vector<ui::Choice> separators;
  for (const std::string& id : io::separators()) separators.push_back({id, id, help});
  guess_row("Separator", {"separator", help}, separators, reading.separator);
}

void reading_rows(state::Workspace& workspace) {
  state::Setup& setup = workspace.setup;
  Scenario& scenario = setup.scenario;
  const std::string help = "How the text is read. The line above the picture says how it was understood.";
  std::vector<ui::Choice> formats;
  for (const io::Format& format : io::readable_formats()) formats.push_back({format.id, format.name, help});
  guess_row("Format", {"format", help}, formats, scenario.format);

  // Until this file has loaded, the graph on show says nothing about it.
  const auto& shown = workspace.shown_setup().file;
  const auto* graph = shown && setup.file && shown->serial == setup.file->serial ? workspace.graph() : nullptr;
  const std::string weight_help = "The column or attribute that holds the edges' weights.";
  std::vector<ui::Choice> weights{{std::string(io::no_weights), "none", "Every edge weighs 1."}};
  if (graph != nullptr) {
    for (const std::string& name : graph->weight_choices) weights.push_back({name, name, weight_help});
  }
  guess_row("Weights", {"weight", weight_help}, weights, scenario.reading.weight);
  if (graph == nullptr || graph->read_as_table) table_rows(scenario.reading);

  const ui::About sides{"sides",
                        "The two columns of an edge list name different things, so \"1 1 5\" is worker 1 with job 1. "
                        "On the command line this is --sides columns."};
  if (ui::checkbox(sides, "Columns are the two sides", scenario.sides_from_columns, ImGui::GetContentRegionAvail().x)) {
    scenario.sides_from_columns = !scenario.sides_from_columns;
  }
}

void seed_row(state::Workspace& workspace) {
  std::uint64_t& seed = workspace.setup.scenario.seed;
  const auto entered = parameter_row(workspace, "", seed_parameter(), std::to_string(seed));
  if (const auto number = parse_number(entered.value_or(""))) seed = static_cast<std::uint64_t>(*number);
}

void source_buttons(state::Setup& setup) {
  if (!setup.file) {
    if (ui::button({"generate", "Another graph of this kind, from the next seed."}, "Generate")) {
      setup.scenario.seed =
          setup.scenario.seed < static_cast<std::uint64_t>(seed_parameter().max) ? setup.scenario.seed + 1 : 0;
    }
    ImGui::SameLine();
  }
  const ImVec2 size{(ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2, 0};
  const bool pasted = setup.file && setup.file->name.empty() && !setup.file->drawn;
  if (ui::button({"paste", "Type or paste an edge list or a matrix."}, pasted ? "Edit…" : "Paste…", ui::Look::plain,
                 size)) {
    browser::show_paste(pasted ? &*setup.file : nullptr);
  }
  ImGui::SameLine();
  if (ui::button({"open", "Open a graph file, or drop one on the page. It stays on this computer."}, "Open…",
                 ui::Look::plain, size)) {
    browser::pick_file();
  }
}

}  // namespace

void graph_section(state::Workspace& workspace) {
  const GroupLock lock(state::Group::graph);
  if (lock.hidden()) return;
  state::Setup& setup = workspace.setup;
  source_dropdown(setup);
  if (auto& spec = setup.scenario.generator) {
    spec_rows(workspace, "generator/", find_generator(spec->id).parameters, *spec);
  } else {
    reading_rows(workspace);
  }
  seed_row(workspace);
  source_buttons(setup);
}

}  // namespace nearopt::panels
