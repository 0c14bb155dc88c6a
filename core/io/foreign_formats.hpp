#pragma once

#include <string_view>

namespace nearopt::io {

// Throws an InputError with advice for a graph format that we do not read, and that a table's reader would misread.
void refuse_foreign_formats(std::string_view text);

}  // namespace nearopt::io
