#pragma once

#include <string>

#include "core/io/attributed/scanner.hpp"

namespace nearopt::io {

struct DotToken {
  enum class Kind { end, id, html, symbol };  // Keywords are symbols, in lower case.
  Kind kind = Kind::end;
  std::string text;
  std::size_t line = 0;

  [[nodiscard]] bool is_id() const { return kind == Kind::id || kind == Kind::html; }
};

// The tokens of the DOT language, with one of lookahead. Throws an InputError for what is none.
class DotTokens {
 public:
  explicit DotTokens(std::string_view text) : scanner_(text) { take(); }

  [[nodiscard]] const DotToken& peek() const { return next_; }
  [[nodiscard]] bool at(std::string_view symbol) const {
    return next_.kind == DotToken::Kind::symbol && next_.text == symbol;
  }
  DotToken take();
  bool accept(std::string_view symbol);
  void expect(std::string_view symbol);
  // `what` is for the error: "a vertex".
  DotToken expect_id(const std::string& what);
  [[nodiscard]] std::string_view after_next() const { return scanner_.rest(); }

 private:
  [[noreturn]] void refuse(const std::string& expected) const;
  void skip_comments();
  DotToken scan();
  std::string scan_quoted();
  std::string scan_html();
  std::string scan_numeral();

  Scanner scanner_;
  DotToken next_;
};

}  // namespace nearopt::io
