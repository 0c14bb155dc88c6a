#include "web/panels/panels.hpp"
#include "web/state/answer_text.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/widgets.hpp"

namespace nearopt::panels {

void answer_fields(state::Workspace& workspace) {
  state::Race* race = workspace.race();
  if (race == nullptr || workspace.graph() == nullptr) return;
  const ui::FormOnly unseen;
  ui::begin_group("Answer");
  std::vector<ui::Choice> rows;
  for (const state::Entrant& entrant : race->entrants()) rows.push_back({std::to_string(rows.size()), entrant.label});
  ui::label_next_field("Answer of");
  const ui::About whose{"answer", "Whose answer is drawn in the picture, and listed below."};
  if (const auto row = ui::dropdown(whose, rows, std::to_string(race->selected()))) race->select(std::stoul(*row));
  ui::offer({.kind = "reading",
             .name = "solution",
             .help = "The selected answer, one pair or vertex a line.",
             .value = state::answer_text(workspace)});
}

}  // namespace nearopt::panels
