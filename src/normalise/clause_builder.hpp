// Adds clauses to a clause set in the form that it promises.
#pragma once

#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "clauses/clause_set.hpp"

namespace sequoia::normalise {

using ConceptList = absl::InlinedVector<clauses::Concept, 8>;

inline clauses::Concept fresh_concept(clauses::ClauseSet& out) { return id_at<clauses::Concept>(out.concept_count++); }

// Drops a tautology.
inline void add_implication(clauses::ClauseSet& out, ConceptList body, ConceptList head) {
  const auto tidy = [](ConceptList& list, clauses::Concept neutral) {
    std::ranges::sort(list);
    list.erase(std::unique(list.begin(), std::remove(list.begin(), list.end(), neutral)), list.end());
  };
  tidy(body, clauses::top);
  tidy(head, clauses::bottom);
  if (std::ranges::binary_search(body, clauses::bottom) || std::ranges::binary_search(head, clauses::top)) return;
  if (std::ranges::any_of(head, [&](clauses::Concept name) { return std::ranges::binary_search(body, name); })) return;
  if (body.empty()) body.push_back(clauses::top);
  out.bodies.push_back(body);
  out.heads.push_back(head);
}

}  // namespace sequoia::normalise
