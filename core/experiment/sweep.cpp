#include "core/experiment/sweep.hpp"

#include <algorithm>
#include <cmath>

#include "core/graph/input_error.hpp"
#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::experiment {
namespace {

std::vector<std::string> split(std::string_view text, std::string_view separators) {
  std::vector<std::string> pieces;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    if (end > start) pieces.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return pieces;
}

void append_value(std::vector<std::string>& values, std::string value) {
  if (values.size() == max_sweep_values) {
    throw InputError("a sweep has at most " + std::to_string(max_sweep_values) + " values");
  }
  values.push_back(std::move(value));
}

double range_number(const std::string& text) {
  const auto number = parse_number(text);
  if (!number || !std::isfinite(*number)) throw InputError("a range needs numbers, not " + io::in_quotes(text));
  return *number;
}

bool nearly_equal(double a, double b) { return std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b)); }

// Appends the terms of x -> factor x + step that lie strictly between the last value and `end`.
void append_terms(std::vector<std::string>& values, double factor, double step, double end) {
  double term = range_number(values.back());
  const double direction = term * factor + step - term;
  if (direction * (end - term) <= 0) throw InputError("the range never reaches " + number_text(end));
  for (;;) {
    term = term * factor + step;
    if (std::abs(term) < 1e-9 * std::abs(step)) term = 0;
    if (nearly_equal(term, end) || direction * (end - term) < 0) return;
    append_value(values, rounded_text(term, 12));
  }
}

void continue_pattern(std::vector<std::string>& values, double end) {
  const std::size_t count = values.size();
  if (count < 2) throw InputError("write two values before \"...\", as in 10,20,...,100");
  const double last = range_number(values[count - 1]);
  const double before = range_number(values[count - 2]);
  const double first = count > 2 ? range_number(values[count - 3]) : 2 * before - last;
  const bool geometric = first > 0 && before > 0 && nearly_equal(last / before, before / first);
  append_terms(values, geometric ? last / before : 1, geometric ? 0 : last - before, end);
}

}  // namespace

std::vector<std::string> parse_values(std::string_view text) {
  const std::vector<std::string> words = split(text, ", \t");
  std::vector<std::string> values;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (word == "..." || word == "…") {
      if (i + 1 == words.size()) throw InputError("write the last value after \"...\", as in 10,20,...,100");
      continue_pattern(values, range_number(words[i + 1]));
    } else if (const std::size_t dots = word.find(".."); dots != std::string::npos) {
      const std::size_t after = std::min(word.find_first_not_of('.', dots), word.size());
      append_value(values, word.substr(0, dots));
      append_terms(values, 1, 1, range_number(word.substr(after)));
      append_value(values, word.substr(after));
    } else {
      append_value(values, word);
    }
  }
  return values;
}

Sweep Sweep::parse(std::string_view text) {
  Sweep sweep;
  for (const std::string& part : split(text, "/")) {
    const std::size_t equals = part.find('=');
    if (equals == std::string::npos) throw InputError("write the sweep " + io::in_quotes(part) + " as n=10,20,40");
    sweep.parts.push_back({std::string(io::trimmed(part.substr(0, equals))), parse_values(part.substr(equals + 1))});
  }
  return sweep;
}

std::string Sweep::text() const {
  std::string text;
  for (const auto& [name, listed] : parts) {
    text += (text.empty() ? "" : "/") + name;
    char separator = '=';
    for (const std::string& value : listed) text.append(1, std::exchange(separator, ',')).append(value);
  }
  return text;
}

}  // namespace nearopt::experiment
