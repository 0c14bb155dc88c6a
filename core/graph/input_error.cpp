#include "core/graph/input_error.hpp"

namespace nearopt {

std::string InputError::without_nul(const std::string& cause) {
  std::string text;
  for (const char letter : cause) text += letter == '\0' ? "\\0" : std::string(1, letter);
  return text;
}

}  // namespace nearopt
