#pragma once
// The canvas, its WebGL context and ImGui's frames. Lengths are in CSS pixels.

#include <imgui.h>

namespace nearopt::browser {

// False without WebGL.
bool open_window();
// Makes again what a lost WebGL context took with it.
void restore_graphics();

void begin_frame(ImVec2 size, float pixel_ratio, double seconds);
// Answers the seconds until the next frame is due: 0 for at once, infinity for not until something happens.
double end_frame(bool paints);

// Something happened that may take ImGui a few frames, and a tooltip's delay, to show.
void note_input();
bool has_queued_input();

}  // namespace nearopt::browser
