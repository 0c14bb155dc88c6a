#pragma once

#include <string_view>

namespace nearopt::io {

// What divides the cells of a table, judged by its first lines: a tab, ; , | or any_space.
// `chosen` is the id of one of separators(), which then decides, or empty.
char find_separator(std::string_view text, std::string_view chosen);

}  // namespace nearopt::io
