#include "core/experiment/presets/presets.hpp"

#include "core/graph/input_error.hpp"
#include "core/io/text.hpp"

namespace nearopt::experiment {

const std::vector<Preset>& all_presets() {
  static const std::vector<Preset> presets{{
      .id = "figueiredo-exponent",
      .name = "The exponent study",
      .paper = "Figueiredo",
      .summary = "The higher the exponent, the nearer probabilistic greedy comes to plain greedy.",
      .quick = "generate=density:n=504,density=0.5&solver=probabilistic-greedy"
               "&sweep=exponent=1,10,100/iterations=48,29,9&repetitions=5",
      .full = "generate=density:n=504,density=0.5&solver=probabilistic-greedy"
              "&sweep=exponent=1,10,100/iterations=48,29,9&repetitions=30",
      .published = {{{"1"}, "probabilistic-greedy", "ratio", 0.699},
                    {{"10"}, "probabilistic-greedy", "ratio", 0.922},
                    {{"100"}, "probabilistic-greedy", "ratio", 0.982}},
  }};
  return presets;
}

const Preset& find_preset(std::string_view id) {
  std::vector<std::string> ids;
  for (const Preset& preset : all_presets()) {
    if (preset.id == id) return preset;
    ids.push_back(preset.id);
  }
  throw InputError("there is no preset " + io::in_quotes(id) + "; choose " + list_alternatives(ids));
}

Experiment preset_experiment(const Preset& preset, Size size) {
  Experiment experiment = experiment_from(parse_link(size == Size::quick ? preset.quick : preset.full));
  experiment.title = preset.paper + ": " + preset.name;
  experiment.published = preset.published;
  return experiment;
}

}  // namespace nearopt::experiment
