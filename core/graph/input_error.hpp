#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace nearopt {

// Something the user can put right. The message names the cause and is shown as it stands.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(std::size_t line, const std::string& cause)
      : std::runtime_error("line " + std::to_string(line) + ": " + cause) {}
};

}  // namespace nearopt
