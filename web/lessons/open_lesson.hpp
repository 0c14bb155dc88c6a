#pragma once

namespace nearopt::lessons {

// While the page's heading and task are a lesson's, the strip that shows them offers its answer and the next lesson.
void follow_open_lesson();

}  // namespace nearopt::lessons
