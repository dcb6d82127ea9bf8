#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace sequoia::syntax {

// Input that cannot be read. The message is "FILE:LINE: CAUSE", without the line if it is zero.
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& file, std::size_t line, const std::string& cause)
      : std::runtime_error(file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause) {}
};

}  // namespace sequoia::syntax
