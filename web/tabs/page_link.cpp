#include "web/tabs/page_link.hpp"

#include <algorithm>
#include <set>

#include "core/graph/input_error.hpp"
#include "core/io/text.hpp"
#include "web/experiments/lab_link.hpp"
#include "web/state/link_field.hpp"
#include "web/state/page_options.hpp"
#include "web/tabs/tabs.hpp"

namespace nearopt::tabs {
namespace {

bool lab_is_on_show() { return current_tab() == "experiments"; }

// From a list such as "graph,limits".
std::set<state::Group> groups_from(const Link& link, const std::string& field) {
  const std::vector<std::string> names(std::begin(state::group_names), std::end(state::group_names));
  const std::string list = link.extra(field).value_or("");
  std::set<state::Group> groups;
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    const std::string name(io::trimmed(std::string_view(list).substr(start, end - start)));
    start = end + 1;
    require_allowed(choice_parameter(field, "", names, ""), name);
    groups.insert(static_cast<state::Group>(std::find(names.begin(), names.end(), name) - names.begin()));
  }
  return groups;
}

state::PageOptions options_from(const Link& link) {
  return {.compact = is_switched_on(link.extra("compact").value_or("0")),
          .title = link.extra("heading").value_or(""),
          .task = link.extra("task").value_or(""),
          .hidden = groups_from(link, "hide"),
          .locked = groups_from(link, "lock"),
          .hide_optimum = is_switched_on(link.extra("hide-optimum").value_or("0"))};
}

TabLink with_own_fields(const std::string& tab, Link link, std::optional<browser::GraphFile> file) {
  for (const state::LinkField* field : state::LinkField::all()) {
    if (field->tab() != tab) continue;
    if (std::string text = field->write(); !text.empty()) link.extras.emplace_back(field->name, std::move(text));
  }
  if (file && !file->name.empty()) link.extras.emplace_back("graph-name", file->name);
  return {std::move(link), std::move(file)};
}

// Results are not kept, but worked out again, unless the user has stopped them.
bool has_current_results(const state::Workspace& workspace) {
  const state::Race* race = workspace.race();
  if (race == nullptr || workspace.loading() || workspace.results_are_stale()) return false;
  return std::none_of(race->entrants().begin(), race->entrants().end(),
                      [](const state::Entrant& each) { return each.result.stopped == Stopped::cancelled; });
}

// Every tab but Experiments works on Compare's setup.
TabLink setup_link(const state::Workspace& workspace, const std::string& tab) {
  const bool failed =
      workspace.graph() != nullptr && !workspace.loading() && workspace.setup.graph_key() != workspace.shown_key();
  const state::Setup& setup = failed ? workspace.shown_setup() : workspace.setup;
  Link link{setup.scenario, workspace.running() || workspace.withholds_results() || has_current_results(workspace)};
  if (tab != "compare") link.extras.emplace_back("view", tab);
  return with_own_fields(tab, std::move(link), setup.file);
}

void add_lab_links(std::vector<TabLink>& links) {
  static bool has_had_draft = false;
  const experiments::Lab& lab = experiments::the_lab();
  has_had_draft = has_had_draft || lab.own;
  for (const bool own : {!lab.own, lab.own}) {
    if (own && !has_had_draft) continue;
    links.push_back(own ? with_own_fields("experiments", experiments::draft_link(lab), lab.draft.editor.setup.file)
                        : with_own_fields("experiments", experiments::preset_link(lab), std::nullopt));
  }
  links.back().link.run = lab_is_on_show() && lab.run() != nullptr && !lab.results_are_stale() && !lab.can_continue();
}

// Null for one that open_link() will refuse, and explain.
std::optional<Link> readable_link(std::string_view fragment) {
  try {
    Link link = parse_link(fragment);
    const std::string view =
        link.extra("view").value_or(link.extra("preset") || link.extra("sweep") ? "experiments" : "compare");
    if (view == "experiments") experiment::experiment_from(link);
    if (is_tab(view)) return link;
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<TabLink> page_links(const state::Workspace& workspace) {
  std::set<std::string> others;
  for (const state::LinkField* field : state::LinkField::all()) others.insert(field->tab());
  std::vector<TabLink> links;
  for (const std::string& tab : others) {
    if (tab != current_tab() && tab != "experiments") links.push_back(setup_link(workspace, tab));
  }
  if (lab_is_on_show()) links.push_back(setup_link(workspace, "compare"));
  add_lab_links(links);
  if (!lab_is_on_show()) links.push_back(setup_link(workspace, current_tab()));
  return links;
}

void open_page_link(state::Workspace& workspace, std::string_view fragment, const emscripten::val& blob) {
  std::optional<Link> link = readable_link(fragment);
  if (!link) return open_link(workspace, fragment);
  try {
    state::page_options() = options_from(*link);
  } catch (const InputError& error) {
    return complain(workspace, std::string("The link was not opened: ") + error.what());
  }
  const bool has_file = link->scenario.graph_text != nullptr;
  open_link(workspace, fragment);
  experiments::Lab& lab = experiments::the_lab();
  if (auto& file = (lab_is_on_show() ? lab.draft.editor : workspace).setup.file; file && has_file) {
    file = browser::graph_file(link->extra("graph-name").value_or(""), blob.isNull() ? file->blob : blob);
    if (lab_is_on_show() && link->run) lab.start();  // Again, now with the right file.
  }
  for (const state::LinkField* field : state::LinkField::all()) {
    try {
      if (field->tab() == current_tab()) field->read(link->extra(field->name).value_or(""));
    } catch (const InputError& error) {
      complain(workspace, std::string("A part of the link was left out: ") + error.what());
    }
  }
}

void complain(state::Workspace& workspace, std::string message) {
  if (workspace.graph() == nullptr && !workspace.loading()) workspace.open_link("");
  if (lab_is_on_show()) return experiments::the_lab().complain(std::move(message));
  workspace.complain(std::move(message));
}

std::string error_on_show(const state::Workspace& workspace) {
  const experiments::Lab& lab = experiments::the_lab();
  if (!lab_is_on_show()) return workspace.message();
  return lab.message_is_error() ? lab.message() : "";
}

bool is_running(const state::Workspace& workspace) {
  return lab_is_on_show() ? experiments::the_lab().running() : workspace.running();
}

void run(state::Workspace& workspace) {
  if (lab_is_on_show()) return experiments::the_lab().start();
  if (!workspace.can_run()) return workspace.complain("There is nothing to run: the scenario has no solver.");
  workspace.run();
}

void stop(state::Workspace& workspace) {
  if (!lab_is_on_show()) return workspace.stop();
  if (experiments::the_lab().running()) experiments::the_lab().run()->stop();
}

}  // namespace nearopt::tabs
