#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/graph/input_error.hpp"

namespace nearopt::io {

// Case, spacing and a unit in brackets make no difference: "From_Node" is "fromnode", and "Cost (EUR)" is "cost".
std::string heading_word(std::string_view heading);

// The heading that most surely names weights: "Weight" before "Cost" before "Value".
std::optional<std::size_t> likeliest_weight(const std::vector<std::string_view>& headings);

// The heading that the user asks for: exactly, or else in another case.
std::optional<std::size_t> find_heading(const std::vector<std::string_view>& headings, std::string_view wanted);

// `kind` is "column" or "edge attribute".
InputError no_such_weight(std::string_view kind, std::string_view wanted, const std::vector<std::string>& choices);

// "a", "b", "c", for messages.
std::string quoted_list(const std::vector<std::string>& names);

}  // namespace nearopt::io
