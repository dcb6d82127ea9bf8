// A limit on work that does not depend on the machine.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>

namespace sequoia {

struct OutOfBudget : std::exception {};

inline constexpr std::uint64_t unlimited = UINT64_MAX;

// In steps of roughly 10 ns.
class Budget {
 public:
  explicit Budget(std::uint64_t steps = unlimited, std::uint64_t steps_per_query = 0)
      : left_(steps), per_query_(steps_per_query) {}

  bool has(std::uint64_t steps) const { return steps <= left_; }
  void spend(std::uint64_t steps) {
    if (!has(steps)) throw OutOfBudget();
    left_ -= steps;
  }
  // For a query that has been settled.
  void earn() { left_ += std::min(per_query_, unlimited - left_); }

 private:
  std::uint64_t left_;
  std::uint64_t per_query_;
};

}  // namespace sequoia
