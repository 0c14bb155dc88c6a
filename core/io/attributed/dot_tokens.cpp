#include "core/io/attributed/dot_tokens.hpp"

#include <utility>

#include "core/graph/input_error.hpp"
#include "core/io/text.hpp"
#include "core/numeric/number_text.hpp"

namespace nearopt::io {
namespace {

bool is_dot_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
         static_cast<unsigned char>(letter) >= 0x80;
}

bool is_dot_keyword(std::string_view word) {
  return word == "node" || word == "edge" || word == "graph" || word == "digraph" || word == "subgraph" ||
         word == "strict";
}

}  // namespace

DotToken DotTokens::take() { return std::exchange(next_, scan()); }

bool DotTokens::accept(std::string_view symbol) {
  if (!at(symbol)) return false;
  take();
  return true;
}

void DotTokens::expect(std::string_view symbol) {
  if (!accept(symbol)) refuse(in_quotes(symbol));
}

DotToken DotTokens::expect_id(const std::string& what) {
  if (!next_.is_id()) refuse(what);
  return take();
}

void DotTokens::refuse(const std::string& expected) const {
  throw InputError(next_.line, "DOT has " + expected + " here, not " +
                                   (next_.kind == DotToken::Kind::end ? "the end of the file" : in_quotes(next_.text)));
}

void DotTokens::skip_comments() {
  for (;;) {
    scanner_.skip_space();
    const std::string_view rest = scanner_.rest();
    if (rest.starts_with("//") || rest.starts_with('#')) {
      scanner_.skip_line();
    } else if (rest.starts_with("/*")) {
      const std::size_t end = rest.find("*/", 2);
      if (end == std::string_view::npos) throw InputError(scanner_.line(), "a comment opens here and never closes");
      scanner_.take(end + 2);
    } else {
      return;
    }
  }
}

// The only escapes are \" and a backslash that ends a line. Two backslashes stay two, and escape nothing.
std::string DotTokens::scan_quoted() {
  const std::string_view rest = scanner_.rest();
  std::string text;
  std::size_t i = 1;
  for (; i < rest.size() && rest[i] != '"'; ++i) {
    if (rest[i] != '\\' || i + 1 == rest.size()) {
      text += rest[i];
    } else if (rest[++i] != '\n') {
      text += rest[i] == '"' ? rest.substr(i, 1) : rest.substr(i - 1, 2);
    }
  }
  if (i == rest.size()) throw InputError(scanner_.line(), "a quote opens here and never closes");
  scanner_.take(i + 1);
  return text;
}

std::string DotTokens::scan_html() {
  const std::string_view rest = scanner_.rest();
  std::size_t open = 0;
  for (std::size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] == '<') ++open;
    if (rest[i] == '>' && --open == 0) return std::string(scanner_.take(i + 1).substr(1, i - 1));
  }
  throw InputError(scanner_.line(), "a \"<\" opens here and never closes");
}

// Graphviz would cut "2a" into two names, and only warn.
std::string DotTokens::scan_numeral() {
  const std::string_view rest = scanner_.rest();
  const auto continues = [&](std::size_t i) {
    const bool signs_exponent = (rest[i] == '-' || rest[i] == '+') && (rest[i - 1] == 'e' || rest[i - 1] == 'E') &&
                                i + 1 < rest.size() && is_digit(rest[i + 1]);
    return is_digit(rest[i]) || rest[i] == '.' || signs_exponent ||
           (is_dot_letter(rest[i]) && !rest.substr(i).starts_with("\u00A0"));
  };
  std::size_t length = 1;
  while (length < rest.size() && continues(length)) ++length;
  const std::string_view numeral = scanner_.take(length);
  if (!parse_number(numeral)) {
    throw InputError(scanner_.line(), in_quotes(numeral) + " is neither a number nor a name; put the name in quotes");
  }
  return std::string(numeral);
}

DotToken DotTokens::scan() {
  using Kind = DotToken::Kind;
  skip_comments();
  const std::string_view rest = scanner_.rest();
  const std::size_t line = scanner_.line();
  if (rest.empty()) return {Kind::end, "", line};
  if (rest.starts_with("--") || rest.starts_with("->")) return {Kind::symbol, std::string(scanner_.take(2)), line};
  if (rest[0] == '<') return {Kind::html, scan_html(), line};
  if (rest[0] == '-' || rest[0] == '.' || is_digit(rest[0])) return {Kind::id, scan_numeral(), line};
  if (rest[0] == '"') {
    std::string text = scan_quoted();
    for (skip_comments(); scanner_.rest().starts_with('+'); skip_comments()) {
      scanner_.take(1);
      skip_comments();
      if (!scanner_.rest().starts_with('"')) throw InputError(scanner_.line(), "a + joins two strings in quotes");
      text += scan_quoted();
    }
    return {Kind::id, text, line};
  }
  if (!is_dot_letter(rest[0])) return {Kind::symbol, std::string(scanner_.take(1)), line};
  std::size_t length = 1;
  while (length < rest.size() && (is_dot_letter(rest[length]) || is_digit(rest[length])) &&
         !rest.substr(length).starts_with("\u00A0")) {
    ++length;
  }
  const std::string word(scanner_.take(length));
  if (is_dot_keyword(lowercase(word))) return {Kind::symbol, lowercase(word), line};
  return {Kind::id, word, line};
}

}  // namespace nearopt::io
