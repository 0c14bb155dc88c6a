// The calls behind address.js, share.js, brief.js and embed.js; see app.d.ts.
#include <emscripten/bind.h>

#include "core/engine/scenario_file.hpp"
#include "core/experiment/results_json.hpp"
#include "wasm/bindings/boundary.hpp"
#include "web/app/page.hpp"
#include "web/experiments/lab.hpp"
#include "web/state/page_options.hpp"
#include "web/state/race_json.hpp"
#include "web/tabs/page_link.hpp"
#include "web/tabs/tabs.hpp"
#include "web/window/window.hpp"

namespace nearopt::app {
namespace {

using emscripten::val;

// What JavaScript has last been told.
struct {
  std::string error;
  state::PageOptions options;
  std::string tab;
  bool running = false;
  bool racing = false;
  bool experimenting = false;
  bool alone = false;
} published;

// A request from outside the canvas. If it fails as the last one did, that is news again.
template <class Action>
void on_request(const Action& action) {
  if (!published.error.empty()) {
    state::the_workspace().complain("");
    experiments::the_lab().dismiss_message();
    published.error.clear();
  }
  action();
  follow_changes();
  window::note_input();
}

val group_list(const std::set<state::Group>& groups) {
  val list = val::array();
  for (const state::Group group : groups)
    list.call<void>("push", std::string(state::group_names[static_cast<int>(group)]));
  return list;
}

val options_call() {
  const state::PageOptions& options = state::page_options();
  val object = val::object();
  object.set("compact", options.compact);
  object.set("heading", options.title);
  object.set("task", options.task);
  object.set("hide-optimum", options.hide_optimum);
  object.set("hide", group_list(options.hidden));
  object.set("lock", group_list(options.locked));
  return object;
}

val links_call() {
  val list = val::array();
  for (const auto& [link, file] : tabs::page_links(state::the_workspace())) {
    val object = val::object();
    object.set("fields", link_text(link));
    object.set("graph", file ? file->blob : val::null());
    list.call<void>("push", object);
  }
  return list;
}

void open_link_call(const std::string& fragment, const val& graph) {
  on_request([&] { tabs::open_page_link(state::the_workspace(), fragment, graph); });
}

// A large graph is kept out of the link's text.
void open_saved_link(Link link) {
  val graph = val::null();
  if (link.scenario.graph_text) {
    graph = browser::graph_file(*link.scenario.graph_text).blob;
    link.scenario.graph_text = std::make_shared<const std::string>();
  }
  tabs::open_page_link(state::the_workspace(), link_text(link), graph);
}

void open_saved_call(const std::string& kind, const std::string& name, const std::string& bytes, bool by_user) {
  on_request([&] {
    try {
      if (by_user && !state::page_options().allows_new_setup()) throw InputError("this page's author has locked it");
      open_saved_link(kind == "experiment" ? experiment::link_of(experiment::experiment_from_json(bytes))
                                           : read_scenario_file(bytes));
    } catch (const InputError& error) {
      tabs::complain(state::the_workspace(), name + " was not opened: " + error.what());
    }
  });
}

val saved_file_call(const std::string& fragment, const val& graph) {
  return bindings::guarded([&] {
    Link link = parse_link(fragment);
    if (!graph.isNull()) link.scenario.graph_text = std::make_shared<const std::string>(graph.as<std::string>());
    if (link.extra("view") != "experiments") return scenario_file_text(link);
    if (link.extra("experiments.typed")) throw InputError("the values of a sweep cannot be read");
    return experiment::experiment_json(experiment::experiment_from(link));
  });
}

void complain_call(const std::string& message) {
  on_request([&] { tabs::complain(state::the_workspace(), message); });
}

void run_call(bool go) {
  on_request([&] { (go ? tabs::run : tabs::stop)(state::the_workspace()); });
}

void set_brief_height(float height) {
  tabs::brief_height() = height;
  window::note_input();
}

void publish_results() {
  const state::Race* race = state::the_workspace().race();
  const bool racing = state::the_workspace().withholds_results() || (race != nullptr && race->unfinished() > 0);
  // A race that was ended to load another graph is of no interest.
  if (std::exchange(published.racing, racing) && !racing && race != nullptr && !state::the_workspace().loading() &&
      tabs::current_tab() != "experiments") {
    const bindings::GraphMessage& graph = *state::the_workspace().graph();
    val results = val::global("JSON").call<val>("parse", state::race_json(*race, graph));
    results["graph"].set("edges", graph.picture.edge_count);
    browser::call_host("tellParent", std::string("results"), results);
  }
  const experiments::Lab& lab = experiments::the_lab();
  if (std::exchange(published.experimenting, lab.running()) && !lab.running() && lab.digest() != nullptr) {
    const std::string json =
        experiment::results_json(lab.run()->results(), lab.digest()->options.metric, lab.display.project_to);
    browser::call_host("tellParent", std::string("experiment"), val::global("JSON").call<val>("parse", json));
  }
}

}  // namespace

void publish_changes() {
  static const bool framed = browser::call_host<bool>("isFramed");
  const bool running = tabs::is_running(state::the_workspace());
  // The Experiments view has its Run button in the side panel, which any lock takes away.
  const state::PageOptions& options = state::page_options();
  const bool alone = options.compact || (tabs::current_tab() == "experiments" && !options.allows_new_setup());
  if (running != published.running || alone != published.alone || options != published.options) {
    published.running = running;
    published.alone = alone;
    published.options = options;
    browser::call_host("showBrief", options_call(), alone, running);
  }
  if (std::string error = tabs::error_on_show(state::the_workspace()); error != published.error) {
    published.error = std::move(error);
    if (!published.error.empty()) browser::call_host("tellParent", std::string("error"), published.error);
  }
  if (std::exchange(published.tab, tabs::current_tab()) != tabs::current_tab())
    browser::call_host("showTab", published.tab);
  if (framed) publish_results();
  browser::call_host("followState");
}

EMSCRIPTEN_BINDINGS(sharing_calls) {
  using emscripten::function;
  function("options", &options_call);
  function("links", &links_call);
  function("openLink", &open_link_call);
  function("openSaved", &open_saved_call);
  function("savedFile", &saved_file_call);
  function("complain", &complain_call);
  function("setRunning", &run_call);
  function("setBriefHeight", &set_brief_height);
}

}  // namespace nearopt::app
