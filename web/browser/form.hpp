#pragma once

namespace nearopt::browser {

// Hands the fields of the frame just drawn to form.js, if they have changed.
void show_form();

}  // namespace nearopt::browser
