#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nearopt::io {

// A file's bytes as UTF-8 with "\n" line ends and no byte-order mark. Bytes that are neither Unicode nor binary are
// taken as Windows-1252, with a note. The result views `bytes` if they need no change, and else `storage`.
std::string_view decode_text(std::string_view bytes, std::string& storage, std::vector<std::string>& notes);

void append_utf8(std::string& text, char32_t code);
// Removes the first character from UTF-8 text that is not empty.
char32_t take_character(std::string_view& text);

// Without the spaces, tabs and no-break spaces around it.
std::string_view trimmed(std::string_view text);
std::string lowercase(std::string_view text);
// In quotes, and cut short if long: for messages.
std::string in_quotes(std::string_view text);
// Plain digits without a leading zero, so that the number and the text name each other.
std::optional<std::uint64_t> whole_number(std::string_view text);

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

}  // namespace nearopt::io
