// What an expansion learns when it fails. docs/internals/search.md draws each kind of lemma.
#include <algorithm>

#include "search/expansion.hpp"
#include "support/sorted.hpp"

namespace sequoia::search {

// No neighbour can meet the need under the conditions:   trigger ∧ conditions → ⊥
void Expansion::learn_from_one(const Conflict& conflict) {
  Shortage shortage{{negative(element_.restriction(conflict.restrictions[0]).trigger)}};
  for (const Literal condition : conflict.conditions) shortage.ways_out.push_back(~condition);
  record(std::move(shortage), false);
}

// The numbers have no solution:   triggers ∧ conditions of the conflicts ∧ the fixed neighbours are as they are → ⊥
void Expansion::learn_from_counting(const Restrictions& infeasible) {
  Shortage shortage;
  bool counts_individuals = false;
  for (const std::uint32_t position : infeasible) {
    const Restriction& restriction = element_.restriction(position);
    shortage.ways_out.push_back(negative(restriction.trigger));
    (element_.is_need(position) ? shortage.needs : shortage.allowances).push_back(restriction);
    counts_individuals |= !element_.is_need(position) && taken_by_individuals(position) > 0;
  }
  // A fixed neighbour that uses no allowance is no worse than any other, so the lemma can be silent about it.
  const auto uses_allowance = [&](Fixed neighbour) {
    return std::ranges::any_of(shortage.allowances, [&](const Restriction& bound) { return is_in(neighbour, bound); });
  };
  const bool involves_parent = uses_allowance(Fixed::parent);
  shortage.involves_loop = uses_allowance(Fixed::loop);
  for (const Conflict* conflict : conflicts_within(infeasible)) {
    for (const Literal condition : conflict->conditions) shortage.ways_out.push_back(~condition);
    shortage.involves_loop |= conflict->spares_loop;
  }
  if (involves_parent) offer_changes(Fixed::parent, shortage);
  if (shortage.involves_loop) offer_changes(Fixed::loop, shortage);
  if (involves_parent && shortage.involves_loop) shortage.ways_out.push_back(negative(theory_.apart()));
  record(std::move(shortage), counts_individuals);
}

// A conflict that contains another adds nothing but conditions.
std::vector<const Conflict*> Expansion::conflicts_within(const Restrictions& infeasible) {
  std::ranges::stable_sort(conflicts_, {}, [](const Conflict& conflict) { return conflict.restrictions.size(); });
  const auto is_blamed = [&](std::uint32_t position) { return std::ranges::binary_search(infeasible, position); };
  std::vector<const Conflict*> used;
  std::vector<std::vector<const Conflict*>> by_first(element_.restriction_count());
  for (const Conflict& conflict : conflicts_) {
    const auto is_part = [&](const Conflict* other) {
      return std::ranges::includes(conflict.restrictions, other->restrictions);
    };
    const auto starts_part = [&](std::uint32_t position) { return std::ranges::any_of(by_first[position], is_part); };
    if (!std::ranges::all_of(conflict.restrictions, is_blamed) ||
        std::ranges::any_of(conflict.restrictions, starts_part))
      continue;
    used.push_back(&conflict);
    by_first[conflict.restrictions[0]].push_back(&conflict);
  }
  return used;
}

// The neighbour helps if it uses one allowance less, or meets one need more.
void Expansion::offer_changes(Fixed neighbour, Shortage& shortage) {
  const bool is_loop = neighbour == Fixed::loop;
  const auto role_of = [&](const Restriction& one) {
    return is_loop ? theory_.loop(one.role) : theory_.parent_role(one.role);
  };
  const auto filler_of = [&](const Restriction& one) {
    return is_loop ? one.filler : theory_.parent_concept(one.filler);
  };
  for (const Restriction& bound : shortage.allowances) {
    if (!is_in(neighbour, bound)) continue;
    shortage.ways_out.push_back(negative(role_of(bound)));
    if (bound.filler != clauses::top) shortage.ways_out.push_back(negative(filler_of(bound)));
  }
  for (const Restriction& need : shortage.needs) {
    if (is_in(neighbour, need) || theory_.labels.leads_to_values(theory_.labels.of(need.role))) continue;
    // It needs both the role and the filler, so naming one that it lacks is enough.
    shortage.ways_out.push_back(positive(has_role(neighbour, need.role) ? filler_of(need) : role_of(need)));
  }
}

// What ties an individual to others goes to the world as it is. Left to the individual's type, it would only get there
// combined with other lemmas, in one of exponentially many ways.
void Expansion::record(Shortage shortage, bool counts_individuals) {
  const auto is_rigid = [&](Literal literal) { return theory_.solver.is_rigid(concept_of(literal)); };
  if (home_ != nullptr && (counts_individuals || std::ranges::any_of(shortage.ways_out, is_rigid))) {
    home_->shortages.push_back(std::move(shortage));
  } else {
    theory_.add_lemma(std::move(shortage.ways_out));
  }
}

bool Expansion::has_role(Fixed neighbour, Role role) const {
  return element_.has(neighbour == Fixed::loop ? theory_.find_loop(role) : theory_.find_parent_role(role));
}

bool Expansion::is_in(Fixed neighbour, const Restriction& restriction) const {
  if (!has_role(neighbour, restriction.role)) return false;
  return restriction.filler == clauses::top ||
         element_.has(neighbour == Fixed::loop ? restriction.filler : theory_.find_parent_concept(restriction.filler));
}

}  // namespace sequoia::search
