#pragma once

namespace nearopt::window {

// Hands the fields of the frame just drawn to form.js, if they have changed.
void show_form();

}  // namespace nearopt::window
