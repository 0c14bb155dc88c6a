#pragma once
// The character entities of GML's strings and DOT's labels.

#include <string>
#include <string_view>

namespace nearopt::io {

// "&#252;", "&#xFC;" and "&uuml;" become "ü". An ampersand that starts no entity stays.
std::string without_entities(std::string_view text);
std::string entity_text(char32_t code);

}  // namespace nearopt::io
