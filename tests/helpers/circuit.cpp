#include "helpers/circuit.hpp"

#include <algorithm>
#include <cadical.hpp>

namespace sequoia::tests {

Circuit::Circuit() : solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->set("quiet", 1);
  solver_->set("profile", 0);  // It asks the system for the time at every step.
  solver_->set("lucky", 0);
  solver_->add(always);
  solver_->add(0);
}

Circuit::~Circuit() = default;

Signal Circuit::all(std::vector<Signal> signals) {
  for (Signal& signal : signals) signal = -signal;
  return -any(std::move(signals));
}

Signal Circuit::any(std::vector<Signal> signals) {
  if (std::ranges::count(signals, always) > 0) return always;
  std::erase(signals, never);
  if (signals.size() <= 1) return signals.empty() ? never : signals.front();
  const Signal gate = input();
  for (const Signal signal : signals) require_any({-signal, gate});
  signals.push_back(-gate);
  require_any(signals);
  return gate;
}

// A unary counter: reached[k] says that k of the signals so far hold.
Signal Circuit::at_least(std::size_t count, std::vector<Signal> signals) {
  if (count == 1) return any(std::move(signals));
  if (count > signals.size()) return never;
  std::vector<Signal> reached(count + 1, never);
  reached[0] = always;
  std::erase(signals, never);
  for (const Signal signal : signals) {
    for (std::size_t k = count; k > 0; --k) reached[k] = any({reached[k], all({reached[k - 1], signal})});
  }
  return reached[count];
}

void Circuit::require_any(const std::vector<Signal>& signals) {
  if (std::ranges::count(signals, always) > 0) return;
  for (const Signal signal : signals) solver_->add(signal);
  solver_->add(0);
}

void Circuit::require_at_most_one(const std::vector<Signal>& signals) { require_any({-at_least(2, signals)}); }

Circuit::Outcome Circuit::solve(const std::vector<Signal>& assumptions, int most_conflicts) {
  solver_->reserve(last_);
  for (const Signal signal : assumptions) solver_->assume(signal);
  solver_->limit("conflicts", most_conflicts);
  const int status = solver_->solve();
  if (status == 0) return Outcome::unknown;
  return status == 10 ? Outcome::satisfiable : Outcome::unsatisfiable;
}

bool Circuit::value(Signal signal) const { return (solver_->val(std::abs(signal)) > 0) == (signal > 0); }

}  // namespace sequoia::tests
