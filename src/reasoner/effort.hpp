// Where the search has spent its work, for a profile.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <atomic>
#include <chrono>
#include <cstdint>
#include <mutex>
#include <span>
#include <vector>

#include "normalise/origins.hpp"
#include "search/solvers/literal.hpp"
#include "support/lists.hpp"

namespace sequoia::reasoner {

// By term, for those that the store had at the start. Another thread may read the figures at any time.
class Effort {
 public:
  using Figures = std::vector<std::atomic<std::uint64_t>>;

  explicit Effort(const owl::Terms& terms)
      : microseconds(terms.size()), choices(terms.size()), conflicts(terms.size()) {}

  // Charges the time since the last call to the class of that call. none<Term> stops the clock.
  void turn_to(owl::Term name);

  Figures microseconds;  // Of a class.
  Figures choices;       // Of an axiom, as is the next.
  Figures conflicts;

 private:
  std::mutex mutex_;
  owl::Term in_work_ = none<owl::Term>;
  std::chrono::steady_clock::time_point since_;
};

// Charges the clauses of the search to the axioms.
class Blame {
 public:
  Blame(Effort& effort, const normalise::Origins& origins, std::uint32_t concept_count);

  void for_choice(std::span<const search::Literal> clause);
  void for_conflict(std::span<const search::Literal> clause);

 private:
  std::vector<owl::Term> axioms_behind(std::span<const search::Literal> clause, bool only_heads) const;

  Effort& effort_;
  Lists<owl::Term> axioms_;                                     // By concept.
  absl::flat_hash_map<owl::Term, std::ptrdiff_t> concepts_of_;  // How many an axiom has.
};

}  // namespace sequoia::reasoner
