#include "normalise/prune.hpp"

#include <algorithm>

#include "normalise/observed_roles.hpp"

namespace sequoia::normalise {
namespace {

using clauses::ClauseSet;
using clauses::Concept;
using clauses::Role;

// Without these, a successor always exists, and reaches others only through universals.
bool successors_can_interfere(const ClauseSet& clauses) {
  for (std::uint32_t i = 0; i < clauses.heads.size(); ++i) {
    if (clauses.heads[i].empty()) return true;
  }
  return clauses.disjoint_groups.size() > 0 || !clauses.at_most.empty() || !clauses.disjoint_roles.empty() ||
         clauses.has_nominals() ||
         std::ranges::count(clauses.universals, clauses::bottom, &clauses::Universal::filler) > 0;
}

void drop_unobserved_existentials(ClauseSet& clauses) {
  std::vector<bool> has_universal(clauses.role_count());
  for (const clauses::Universal& universal : clauses.universals) has_universal[index(universal.role)] = true;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < clauses.at_least.size(); ++i) {
    const std::span<const Role> upwards = clauses.super_roles[index(inverse(clauses.at_least[i].role))];
    if (std::ranges::none_of(upwards, [&](Role role) -> bool { return has_universal[index(role)]; })) continue;
    clauses.at_least[kept] = clauses.at_least[i];
    clauses.witnesses[kept++] = clauses.witnesses[i];
  }
  clauses.at_least.resize(kept);
  clauses.witnesses.resize(kept);
}

// An unnamed concept that triggers nothing can hold everywhere, which satisfies each clause with it in the head.
void drop_idle_implications(ClauseSet& clauses) {
  const std::vector<std::uint32_t> triggers = count_triggers(clauses);
  const auto is_idle = [&](Concept head) { return !clauses.is_named(head) && triggers[index(head)] == 0; };
  Lists<Concept> bodies;
  Lists<Concept> heads;
  std::vector<std::uint32_t> moved_to(clauses.bodies.size(), UINT32_MAX);
  for (std::uint32_t i = 0; i < clauses.bodies.size(); ++i) {
    if (std::ranges::any_of(clauses.heads[i], is_idle)) continue;
    moved_to[i] = bodies.size();
    bodies.push_back(clauses.bodies[i]);
    heads.push_back(clauses.heads[i]);
  }
  clauses.bodies = std::move(bodies);
  clauses.heads = std::move(heads);
  for (clauses::Defining& one : clauses.definitions) one.implication = moved_to[one.implication];
  std::erase_if(clauses.definitions, [](const clauses::Defining& one) { return one.implication == UINT32_MAX; });
}

}  // namespace

void prune(ClauseSet& clauses) {
  merge_unobserved_roles(clauses);
  if (successors_can_interfere(clauses)) return;
  const std::size_t before = clauses.at_least.size();
  drop_unobserved_existentials(clauses);
  if (clauses.at_least.size() < before) drop_idle_implications(clauses);
}

std::vector<std::uint32_t> count_triggers(const ClauseSet& clauses) {
  std::vector<std::uint32_t> counts(clauses.concept_count);
  for (const Lists<Concept>* lists : {&clauses.bodies, &clauses.disjoint_groups}) {
    for (std::uint32_t i = 0; i < lists->size(); ++i) {
      for (const Concept atom : (*lists)[i]) ++counts[index(atom)];
    }
  }
  for (const clauses::Restriction& restriction : clauses.at_least) ++counts[index(restriction.trigger)];
  for (const clauses::Restriction& restriction : clauses.at_most) {
    ++counts[index(restriction.trigger)];
    ++counts[index(restriction.filler)];
  }
  for (const clauses::Universal& universal : clauses.universals) ++counts[index(universal.trigger)];
  for (const clauses::Loop& loop : clauses.loops) ++counts[index(loop.name)];
  for (const clauses::Individual& individual : clauses.individuals) ++counts[index(individual.nominal)];
  for (const Concept name : clauses.joined_concepts()) ++counts[index(name)];
  if (clauses.named != none<Concept>) ++counts[index(clauses.named)];
  return counts;
}

void find_observed_names(ClauseSet& clauses) {
  if (clauses.individuals.empty()) return;
  std::vector<std::uint32_t> counts = count_triggers(clauses);
  for (std::uint32_t i = 0; i < clauses.bodies.size(); ++i) {
    if (clauses.bodies[i].size() == 1 && clauses.heads[i].size() <= 1) --counts[index(clauses.bodies[i][0])];
  }
  // Being a nominal has counted once.
  for (clauses::Individual& one : clauses.individuals)
    one.is_observed = one.in_class_axioms || counts[index(one.nominal)] > 1;
}

}  // namespace sequoia::normalise
