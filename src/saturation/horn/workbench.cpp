#include "saturation/horn/workbench.hpp"

#include <algorithm>

#include "support/sorted.hpp"

namespace sequoia::saturation::horn {

Workbench::Workbench(const clauses::ClauseSet& clauses, const Index& index)
    : clauses_(clauses),
      index_(index),
      marks_(clauses.concept_count, Mark::absent),
      fresh_(clauses.concept_count + 1),
      group_visits_(clauses.disjoint_groups.size()) {}

void Workbench::load(std::span<const Concept> facts) {
  old_ = facts;
  for (const Concept fact : facts) marks_[index(fact)] = Mark::present;
}

void Workbench::unload() {
  for (const Concept fact : old_) marks_[index(fact)] = Mark::absent;
  for (const Concept fact : fresh_facts()) marks_[index(fact)] = Mark::absent;
  fresh_count_ = next_ = seen_flags_ = 0;
}

bool Workbench::holds_all(std::span<const Concept> names) const {
  return std::ranges::all_of(names, [&](Concept name) { return holds(name); });
}

// Hyper      A1(x) ∧ … ∧ An(x) → B(x)      ⊤ → A1(x)  …  ⊤ → An(x)
//            ──────────────────────────────────────────────────────
//                                  ⊤ → B(x)
void Workbench::hyper(std::vector<std::uint32_t>& existentials) {
  unsigned all_flags = 0;
  while (has_work() && !holds(clauses::bottom)) {
    unsigned round_flags = 0;
    while (has_work()) {
      const Concept fact = fresh_[next_++];
      const unsigned flags = index_.flags[index(fact)];
      round_flags |= flags;
      derive(index_.consequences[index(fact)]);
      if ((flags & Index::has_joins) != 0) apply(index_.joins[index(fact)]);
      if ((flags & Index::has_existentials) != 0) append(existentials, index_.existentials[index(fact)]);
    }
    if ((round_flags & Index::is_common) != 0) {
      retry_common_joins(old_);
      retry_common_joins(fresh_facts());
    }
    all_flags |= round_flags;
  }
  if ((all_flags & Index::in_group) != 0) check_groups();
  seen_flags_ |= all_flags;
}

void Workbench::apply(std::span<const Join> joins) {
  for (const Join& join : joins) {
    if (holds(join.partner) && (join.clause == no_clause || holds_all(clauses_.bodies[join.clause]))) derive(join.head);
  }
}

void Workbench::retry_common_joins(std::span<const Concept> facts) {
  for (const Concept fact : facts) {
    if (index_.has(fact, Index::joins_common)) apply(index_.common_joins[index(fact)]);
  }
}

void Workbench::check_groups() {
  ++visit_;
  for (const std::span<const Concept> facts : {old_, fresh_facts()}) {
    for (const Concept fact : facts) {
      if (!index_.has(fact, Index::in_group)) continue;
      for (const std::uint32_t group : index_.groups[index(fact)]) {
        if (std::exchange(group_visits_[group], visit_) == visit_) return derive(clauses::bottom);
      }
    }
  }
}

}  // namespace sequoia::saturation::horn
