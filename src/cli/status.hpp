#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace sequoia::cli {

// The exit statuses. Scripts depend on them.
enum class Status {
  done = 0,
  check_failed = 1,
  error = 2,
  inconsistent = 3,
  incomplete = 4,
  limit_reached = 5,
  disagreement = 6,
};

// Wrong usage, or a file that cannot be read or written. It ends the run with Status::error.
class UserError : public std::runtime_error {
 public:
  explicit UserError(const std::string& message, std::string advice = {})
      : std::runtime_error(message), advice_(std::move(advice)) {}

  // Lines to print after the message, already printable.
  const std::string& advice() const { return advice_; }

 private:
  std::string advice_;
};

}  // namespace sequoia::cli
