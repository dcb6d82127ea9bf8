// Boolean gates on a SAT solver.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace CaDiCaL {
class Solver;
}

namespace sequoia::tests {

// A variable or, if negative, its negation.
using Signal = int;

class Circuit {
 public:
  static constexpr Signal always = 1;
  static constexpr Signal never = -1;

  enum class Outcome { satisfiable, unsatisfiable, unknown };

  Circuit();
  ~Circuit();

  Signal input() { return ++last_; }
  Signal all(std::vector<Signal> signals);
  Signal any(std::vector<Signal> signals);
  Signal at_least(std::size_t count, std::vector<Signal> signals);

  void require_any(const std::vector<Signal>& signals);
  void require_at_most_one(const std::vector<Signal>& signals);

  Outcome solve(const std::vector<Signal>& assumptions, int most_conflicts);
  // In the solution just found.
  bool value(Signal signal) const;

 private:
  std::unique_ptr<CaDiCaL::Solver> solver_;
  Signal last_ = always;
};

}  // namespace sequoia::tests
