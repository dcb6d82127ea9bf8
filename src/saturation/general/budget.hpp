// A limit on work that does not depend on the machine.
#pragma once

#include <cstdint>
#include <exception>

namespace sequoia::saturation::general {

struct OutOfBudget : std::exception {};

class Budget {
 public:
  explicit Budget(std::uint64_t steps) : left_(steps) {}

  void spend(std::uint64_t steps) {
    if (steps > left_) throw OutOfBudget();
    left_ -= steps;
  }

 private:
  std::uint64_t left_;
};

}  // namespace sequoia::saturation::general
