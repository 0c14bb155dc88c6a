#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nearopt {

// The whole text as a decimal number, whatever the locale. "inf" and "nan" are numbers here.
std::optional<double> parse_number(std::string_view text);

// The shortest text that parse_number() reads back as the same double.
std::string number_text(double value);

// To so many significant digits, without trailing zeros: "0.00123", "1.5e+20".
std::string rounded_text(double value, int digits);

// A whole number with its thousands marked: "1,234,567".
std::string with_commas(double count);

// "1 edge", "2 edges"; "2 vertices" with a plural given.
std::string counted(double count, std::string_view singular, std::string_view plural = {});

}  // namespace nearopt
