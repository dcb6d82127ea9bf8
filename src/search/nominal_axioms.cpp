// The axioms about individuals that the theory adds when a candidate model shows the need for them.
#include <algorithm>

#include "search/theory.hpp"

namespace sequoia::search {

Literal Theory::fact_about(Concept individual, Literal literal) {
  const Concept name = concept_of(literal);
  // That two individuals are the same is one fact about both.
  const bool is_mutual = is_nominal(name);
  if (is_mutual && name < individual)
    return fact_about(name, is_negative(literal) ? negative(individual) : positive(individual));
  Concept& known = definition({Definition::fact, index(individual), index(name), 0});
  if (known == none<Concept>) {
    known = solver.add_rigid_concept(!is_negative(literal));
    solver.add_clause({negative(individual), negative(name), positive(known)});
    solver.add_clause({negative(individual), negative(known), positive(name)});
    if (is_mutual) solver.add_clause({negative(name), negative(known), positive(individual)});
  }
  return is_negative(literal) ? negative(known) : positive(known);
}

Concept Theory::link(Role role, Concept individual) {
  Concept& known = definition({Definition::link, index(role), index(individual), 0});
  if (known != none<Concept>) return known;
  known = fresh();
  add_universal({individual, inverse(role), known});
  for (const Role other : disjoint_with_[index(role)]) {
    const auto clash = definitions_.find(Key{Definition::link, index(other), index(individual), 0});
    if (clash != definitions_.end()) solver.add_clause({negative(known), negative(clash->second)});
  }
  return known;
}

Concept Theory::echo(Concept target, Role role, Concept individual) {
  const Concept linked = link(role, individual);
  Concept& known = definition({Definition::echo, index(target), index(linked), 0});
  if (known == none<Concept>) {
    known = fresh(restricts);
    at_least_.push(index(known), {{known, role, individual, 1}});
    solver.add_clause({negative(target), negative(linked), positive(known)});
  }
  return known;
}

void Theory::close_loop(Role role, Concept individual) {
  const Concept self = loop(role);
  add_lemma({negative(individual), negative(link(role, individual)), positive(self)});
}

void Theory::count_once(const Restriction& at_least, Concept individual) {
  Concept& known = definition({Definition::counted_once, index(at_least.trigger), index(individual), 0});
  if (std::exchange(known, individual) != none<Concept>) return;
  at_most_.push(index(at_least.trigger), {at_least.trigger, at_least.role, individual, 1});
  ++version_;
}

Concept& Theory::naming(Concept individual, const Restriction& at_most) {
  const auto same = [&](const Restriction& other) {
    return other.role == at_most.role && other.filler == at_most.filler && other.count == at_most.count;
  };
  const std::span<const Restriction> siblings = this->at_most(at_most.trigger);
  const auto position = static_cast<std::uint32_t>(std::ranges::find_if(siblings, same) - siblings.begin());
  return definition({Definition::naming, index(individual), index(at_most.trigger), position});
}

// This is the Nom rule of the calculus for SROIQ. Fresh individuals may be equal to any other, so assuming that there
// are n of them which cover the counted neighbours excludes no model.
void Theory::name_neighbours(Concept individual, const Restriction& at_most) {
  Concept& known = naming(individual, at_most);
  if (known != none<Concept>) return;
  known = fresh();
  const Concept counted = fresh();
  const Concept some_individual = fresh();
  solver.add_clause({negative(individual), negative(at_most.trigger), positive(known)});
  add_universal({known, at_most.role, counted});
  solver.add_clause({negative(counted), negative(at_most.filler), positive(some_individual)});
  unnamed_.emplace(some_individual, at_most.count);
}

bool Theory::name_another(std::span<const Concept> type) {
  if (unnamed_.empty()) return false;
  for (const Concept name : type) {
    const auto entry = is_original(name) ? decltype(unnamed_)::node_type() : unnamed_.extract(name);
    if (!entry) continue;
    Literals clause{negative(name), positive(fresh(nominal))};
    if (entry.mapped() > 1) {
      const Concept another = fresh();
      solver.set_cost(another, UINT8_MAX);
      unnamed_.emplace(another, entry.mapped() - 1);
      clause.push_back(positive(another));
    }
    solver.add_clause(std::move(clause));
    return true;
  }
  return false;
}

std::vector<Role> Theory::exclusive_roles(Label label) {
  std::vector<Role> roles;
  for (const Role member : labels.members(label)) {
    for (const Role role : clauses_.super_roles[index(member)]) {
      if (!disjoint_with_[index(role)].empty()) roles.push_back(role);
    }
  }
  return roles;
}

}  // namespace sequoia::search
