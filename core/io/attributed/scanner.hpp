#pragma once

#include <algorithm>
#include <string_view>

namespace nearopt::io {

// The text that a tokenizer has yet to read, and the line on which that starts.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] std::size_t line() const { return line_; }

  // At most what is left.
  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    line_ += std::count(taken.begin(), taken.end(), '\n');
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skip_space() {
    for (take(rest_.find_first_not_of(" \t\n")); rest_.starts_with("\u00A0"); take(rest_.find_first_not_of(" \t\n"))) {
      take(2);
    }
  }

  void skip_line() { take(rest_.find('\n')); }

 private:
  std::string_view rest_;
  std::size_t line_ = 1;
};

}  // namespace nearopt::io
