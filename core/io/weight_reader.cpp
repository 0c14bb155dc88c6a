#include "core/io/weight_reader.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "core/graph/input_error.hpp"
#include "core/graph/limits.hpp"
#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

// Without a currency sign, with a plain minus, and with ' for any space or apostrophe that may mark thousands.
std::string undecorated(std::string_view cell) {
  std::string text(cell);
  const auto replace = [&](std::string_view from, std::string_view to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos;) text.replace(at, from.size(), to);
  };
  for (const std::string_view currency : {"$", "€", "£", "¥"}) replace(currency, "");
  text = std::string(trimmed(text));
  for (const std::string_view minus : {"−", "–"}) replace(minus, "-");
  for (const std::string_view gap : {" ", "\u00A0", "\u202F", "’"}) replace(gap, "'");
  return text;
}

// The number in the spelling of parse_number(), or "" if its thousands are not in groups of three.
std::string plain_spelling(std::string_view cell, DecimalMark mark) {
  const std::string text = undecorated(cell);
  const char decimal = mark == DecimalMark::comma ? ',' : '.';
  const char thousands = mark == DecimalMark::comma ? '.' : ',';
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != thousands && text[i] != '\'') {
      plain += text[i] == decimal ? '.' : text[i];
      continue;
    }
    const std::size_t group = std::min(text.find_first_not_of("0123456789", i + 1), text.size()) - i - 1;
    const std::size_t first_digit = text.find_first_of("0123456789");
    const bool after_digits = first_digit < i && text[first_digit] != '0' && plain.find('.') == std::string::npos;
    const bool is_first_mark = plain.size() == i;
    if (group != 3 || !after_digits || (is_first_mark && i - first_digit > 3)) return "";
  }
  return plain;
}

bool loses_digits(std::string_view spelling, double value) {
  if (spelling.size() < 16 && value != 0) return false;
  std::string digits;
  for (const char letter : spelling.substr(0, spelling.find_first_of("eE"))) {
    if (is_digit(letter) && (letter != '0' || !digits.empty())) digits += letter;
  }
  if (value == 0) return !digits.empty();
  if (std::abs(value) >= 0x1p53 && spelling.find_first_of(".eE") == std::string_view::npos) {
    std::array<char, 320> exact{};
    std::snprintf(exact.data(), exact.size(), "%.0f", std::abs(value));
    return digits != exact.data();
  }
  return digits.find_last_not_of('0') >= 17;
}

}  // namespace

DecimalMark decimal_mark_shown_by(std::string_view cell) {
  if (cell.find_first_of(",.") == std::string_view::npos) return DecimalMark::unknown;
  const bool with_point = parse_number(plain_spelling(cell, DecimalMark::point)).has_value();
  const bool with_comma = parse_number(plain_spelling(cell, DecimalMark::comma)).has_value();
  if (with_point == with_comma) return DecimalMark::unknown;
  return with_point ? DecimalMark::point : DecimalMark::comma;
}

bool looks_numeric(std::string_view cell) {
  return parse_number(cell) || parse_number(plain_spelling(cell, DecimalMark::point)) ||
         parse_number(plain_spelling(cell, DecimalMark::comma));
}

double WeightReader::read(std::string_view cell, std::size_t line) {
  std::string respelled;
  std::string_view spelling = cell;
  std::optional<double> value = mark_ == DecimalMark::comma ? std::nullopt : parse_number(cell);
  if (!value) value = parse_number(spelling = respelled = plain_spelling(cell, mark_));

  const auto refuse = [&](const std::string& cause) {
    return InputError(line, "the weight " + in_quotes(cell) + cause);
  };
  if (!value && looks_numeric(cell)) throw refuse(" has another decimal mark than the other weights");
  if (!value) throw refuse(" is not a number");
  if (mark_ == DecimalMark::unknown && cell.find(',') != std::string_view::npos) {
    throw refuse(" is ambiguous: its comma may mark decimals or thousands. Use a decimal point and no thousands mark");
  }
  if (std::isnan(*value)) throw InputError(line, "NaN is not a weight; to forbid a pair in a matrix, write inf or x");
  if (std::abs(*value) > max_weight) {
    throw refuse(" is past the limit of " + number_text(max_weight) +
                 "; to forbid a pair, leave its edge out, or write inf in a matrix");
  }
  if (!rounding_noted_ && loses_digits(spelling, *value)) {
    rounding_noted_ = true;
    notes_.push_back("weights are rounded to the nearest double, about 16 digits: line " + std::to_string(line) +
                     "'s " + in_quotes(cell) + " became " + number_text(*value));
  }
  return *value + 0.0;  // -0 becomes 0.
}

}  // namespace nearopt::io
