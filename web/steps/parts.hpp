#pragma once
// The parts of the Step through tab. Each draws at the cursor, and has a file of its name.

#include "web/steps/stepper.hpp"

namespace nearopt::stepping {

void settings(state::Workspace& workspace, Stepper& stepper);

// The buttons, the slider and the speed, with their keys.
void transport(Playhead& playhead);
float transport_height(float width);

// These need a film.
void pseudocode(const Stepper& stepper, bool scrolls_to_lit_line);
void sheets(const Step& step);

// The step as HTML, for screen readers and scripts.
void mirror(const Stepper& stepper);

}  // namespace nearopt::stepping
