#include "normalise/loops.hpp"

#include <vector>

#include "normalise/clause_builder.hpp"

namespace sequoia::normalise {
namespace {

using clauses::ClauseSet;
using clauses::Concept;
using clauses::Role;

// A role and its inverse have the same loops.
std::uint32_t property_of(Role role) { return index(role) / 2; }

// A loop spreads to super-roles, and from a counted role to its sub-roles, whose edges can be merged into the loop.
std::vector<bool> looping_properties(std::span<const Role> seeds, const ClauseSet& clauses) {
  std::vector<bool> loops(clauses.properties.size());
  std::vector<bool> counted(clauses.properties.size());
  for (const Role role : seeds) loops[property_of(role)] = true;
  for (const clauses::Restriction& bound : clauses.at_most) counted[property_of(bound.role)] = true;
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t sub = 0; sub < loops.size(); ++sub) {
      for (const Role role : clauses.super_roles[sub * 2]) {
        const std::uint32_t super = property_of(role);
        if (loops[sub] != loops[super] && (loops[sub] || counted[super])) loops[sub] = loops[super] = changed = true;
      }
    }
  }
  return loops;
}

}  // namespace

void spell_out_loops(std::span<const Role> seeds, ClauseSet& out) {
  if (seeds.empty()) return;
  const std::vector<bool> looping = looping_properties(seeds, out);
  std::vector<Concept> names(looping.size(), none<Concept>);
  for (const clauses::Loop& loop : out.loops) names[property_of(loop.role)] = loop.name;
  for (std::size_t property = 0; property < looping.size(); ++property) {
    if (!looping[property] || names[property] != none<Concept>) continue;
    names[property] = fresh_concept(out);
    out.loops.push_back({names[property], id_at<Role>(property * 2)});
  }

  for (std::size_t property = 0; property < looping.size(); ++property) {
    if (!looping[property]) continue;
    for (const Role super : out.super_roles[property * 2]) {
      add_implication(out, {names[property]}, {names[property_of(super)]});
    }
  }
  for (const auto& [trigger, role, filler] : out.universals) {
    if (looping[property_of(role)]) add_implication(out, {trigger, names[property_of(role)]}, {filler});
  }
  for (const auto& [first, second] : out.disjoint_roles) {
    if (looping[property_of(first)] && looping[property_of(second)]) {
      add_implication(out, {names[property_of(first)], names[property_of(second)]}, {});
    }
  }
}

}  // namespace sequoia::normalise
