#pragma once

#include <string_view>

namespace nearopt::io {

// What divides the cells of a table, judged by its first lines: a tab, ; , | or any_space.
char find_separator(std::string_view text);

}  // namespace nearopt::io
