// What a link says of Step through, beside Compare's scenario.
#include <cmath>

#include "core/catalog/catalog.hpp"
#include "core/graph/input_error.hpp"
#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"
#include "web/state/link_field.hpp"
#include "web/steps/stepper.hpp"

namespace nearopt::stepping {
namespace {

const Problem& linked_problem() { return state::the_workspace().setup.problem(); }

std::string write_solver() {
  const std::optional<Spec> chosen = the_stepper().choice(linked_problem());
  return chosen ? chosen->text() : "";
}

void read_solver(const std::string& text) {
  the_stepper().choose(linked_problem(), std::nullopt);
  if (text.empty()) return;
  Scenario trial = state::the_workspace().setup.scenario;
  trial.solvers = {Spec::parse(text)};
  validate(trial);
  if (find_solver(linked_problem(), trial.solvers[0].id).pseudocode.empty()) {
    throw InputError("the solver " + io::in_quotes(trial.solvers[0].id) + " records no steps");
  }
  the_stepper().choose(linked_problem(), trial.solvers[0]);
}

std::string write_graph_choice() { return the_stepper().prefers_example ? "example" : ""; }

void read_graph_choice(const std::string& text) {
  the_stepper().prefers_example = text == "example";
  if (!text.empty()) require_allowed(choice_parameter("steps.graph", "", {"compare", "example"}, ""), text);
}

std::string write_position() {
  return the_stepper().position() == 0 ? "" : std::to_string(the_stepper().position() + 1);
}

void read_position(const std::string& text) {
  the_stepper().await_position(0);
  if (text.empty()) return;
  const double number = parse_number(text).value_or(0);
  if (!(number >= 1) || number != std::floor(number)) {
    throw InputError("step must be a whole number from 1 up, not " + io::in_quotes(text));
  }
  the_stepper().await_position(static_cast<std::size_t>(std::min<double>(number - 1, steps::max_steps)));
}

// The position comes last, since choosing a solver forgets it.
const state::LinkField solver_field("steps.solver", write_solver, read_solver);
const state::LinkField graph_field("steps.graph", write_graph_choice, read_graph_choice);
const state::LinkField position_field("step", write_position, read_position, "steps");

}  // namespace
}  // namespace nearopt::stepping
