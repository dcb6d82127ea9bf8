// The calculus of Bate et al. on general context clauses. docs/internals/calculus.md describes it.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "saturation/strategy.hpp"
#include "support/budget.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::saturation::general {

struct Answer {
  bool unsatisfiable = false;
  std::vector<clauses::Concept> subsumers;  // Named, sorted, and without the query. Empty if it is unsatisfiable.

  bool operator==(const Answer&) const = default;
};

struct Setting {
  Strategy strategy = Strategy::hybrid;
  Budget budget = Budget();
  Limits limits = {};
  // If set, it gives concepts that are known to follow from one. Contexts start with them.
  std::function<std::span<const clauses::Concept>(clauses::Concept)> known = {};
  // If set, it is told of each query that is begun.
  std::function<void(clauses::Concept)> on_query = {};
  const Progress* progress = nullptr;
  Statistics* statistics = nullptr;
};

// Answers the queries, each a named class or top, one after another until the budget ends. A nominal counts as a plain
// concept, and role assertions are ignored.
std::vector<Answer> saturate(const clauses::ClauseSet& clauses, std::span<const clauses::Concept> queries,
                             const Setting& setting);

}  // namespace sequoia::saturation::general
