#include "core/engine/report.hpp"

#include <nlohmann/json.hpp>

#include "core/catalog/catalog.hpp"
#include "core/io/write_graph.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt {
namespace {

using Json = nlohmann::ordered_json;

Json or_null(const std::optional<double>& value) { return value ? Json(*value) : Json(); }

std::string json_text(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

Json solution_json(const Instance& instance, Solution solution) {
  const Graph& graph = instance.graph;
  const SolutionKind kind = instance.problem->solution_kind;
  if (kind != SolutionKind::path) std::sort(solution.begin(), solution.end());
  Json names = Json::array();
  for (const std::uint32_t id : solution) {
    if (kind == SolutionKind::edges) {
      names.push_back(Json::array({graph.name(graph.edges[id].from), graph.name(graph.edges[id].to)}));
    } else {
      names.push_back(graph.name(id));
    }
  }
  return names;
}

Json run_json(const Instance& instance, const Spec& solver, const RunResult& run) {
  Json json{
      {"solver", solver.id},
      {"spec", solver.text()},
      {"value", or_null(run.value())},
      {"size", run.solution ? Json(run.score.size) : Json()},
      {"bound", or_null(run.bound)},
      {"proven", run.proven},
      {"stopped", stopped_name(run.stopped)},
      {"seconds", run.seconds},
      {"iterations", run.iterations},
      {"operations", run.operations},
  };
  for (const auto& [name, value] : run.measures) json[name] = value;
  if (const auto& queries = run.queries) {
    json.update({{"agrees", queries->agrees},
                 {"cut_off", queries->cut_off},
                 {"computed", queries->computed},
                 {"at_least", queries->at_least}});
  }
  json["solution"] = run.solution ? solution_json(instance, *run.solution) : Json::array();
  return json;
}

Json parameters_json(const std::vector<Parameter>& parameters) {
  Json list = Json::array();
  for (const Parameter& parameter : parameters) {
    Json json{{"id", parameter.id}, {"label", parameter.label}, {"help", parameter.help}};
    if (parameter.kind == ParameterKind::choice) {
      json.update({{"kind", "choice"}, {"default", parameter.fallback}, {"choices", parameter.choices}});
    } else {
      json.update({{"kind", parameter.kind == ParameterKind::integer ? "integer" : "real"},
                   {"default", or_null(parse_number(parameter.fallback))},
                   {"min", parameter.min},
                   {"max", parameter.max}});
    }
    list.push_back(std::move(json));
  }
  return list;
}

Json solver_json(const Solver& solver) {
  const bool is_reference = solver.role == SolverRole::reference;
  return {
      {"id", solver.id},
      {"name", solver.name},
      {"problems", solver.problems},
      {"role", is_reference                       ? "reference"
               : solver.role == SolverRole::paper ? "paper"
                                                  : "baseline"},
      {"summary", solver.summary},
      {"guarantee", solver.guarantee},
      {"credit", solver.credit},
      {"iteration", solver.iteration},
      {"operation", solver.operation},
      {"randomized", solver.randomized},
      {"parameters", parameters_json(solver.parameters)},
  };
}

Json formats_json(const std::vector<io::Format>& formats) {
  Json list = Json::array();
  for (const io::Format& format : formats) list.push_back({{"id", format.id}, {"name", format.name}});
  return list;
}

}  // namespace

std::string comparison_json(const Scenario& scenario, const Comparison& comparison) {
  const Instance& instance = comparison.instance;
  const auto& reference = comparison.reference;
  Json json{
      {"problem", scenario.problem},
      {"graph", {{"vertices", instance.graph.vertex_count}, {"edges", instance.graph.edge_count()}}},
      {"notes", instance.notes},
      {"reference", reference ? run_json(instance, {.id = instance.problem->reference}, *reference) : Json()},
      {"runs", Json::array()},
  };
  if (!instance.read_as.empty()) json["graph"]["reading"] = instance.read_as;
  if (reference) {
    for (const std::string& note : reference->notes) json["notes"].push_back(note);
  }
  for (std::size_t i = 0; i < comparison.runs.size(); ++i) {
    const RunResult& run = comparison.runs[i];
    const Spec& solver = scenario.solvers[i];
    Json entry = run_json(instance, solver, run);
    entry["ratio"] = or_null(reference ? ratio_to_reference(instance.objective, run, *reference) : std::nullopt);
    json["runs"].push_back(std::move(entry));
    for (const std::string& note : run.notes) json["notes"].push_back(solver.text() + ": " + note);
    if (const auto note = query_note(run)) json["notes"].push_back(solver.text() + ": " + *note);
    if (const auto note = reference ? shortfall_note(instance.objective, run, *reference) : std::nullopt) {
      json["notes"].push_back(solver.text() + ": " + *note);
    }
  }
  return json_text(json);
}

std::string catalog_json() {
  Json json{
      {"problems", Json::array()},
      {"solvers", Json::array()},
      {"generators", Json::array()},
      {"experiments", Json::array()},
      {"formats", {{"read", formats_json(io::readable_formats())}, {"write", formats_json(io::writable_formats())}}}};
  for (const Problem& problem : all_problems()) {
    json["problems"].push_back(
        {{"id", problem.id}, {"name", problem.name}, {"summary", problem.summary}, {"reference", problem.reference}});
  }
  for (const Solver& solver : all_solvers()) json["solvers"].push_back(solver_json(solver));
  for (const Generator& generator : all_generators()) {
    json["generators"].push_back({{"id", generator.id},
                                  {"name", generator.name},
                                  {"summary", generator.summary},
                                  {"parameters", parameters_json(generator.parameters)}});
  }
  return json_text(json);
}

}  // namespace nearopt
