#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace nearopt {

// Something the user can put right. The message names the cause and is shown as it stands.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(without_nul(cause)) {}
  InputError(std::size_t line, const std::string& cause) : InputError("line " + std::to_string(line) + ": " + cause) {}

 private:
  // A NUL in the user's text would end what().
  static std::string without_nul(const std::string& cause);
};

}  // namespace nearopt
