#include "saturation/horn/index.hpp"

#include <algorithm>

namespace sequoia::saturation::horn {
namespace {

using clauses::ClauseSet;

// Trying this many joins costs about as much as one more pass over the facts of a context.
constexpr std::uint32_t most_joins = 24;

template <typename Value>
using Entries = std::vector<typename Lists<Value>::Entry>;

template <typename Value>
Lists<Value> index_by_concept(const Entries<Value>& entries, Index::Flag flag, std::vector<std::uint8_t>& flags) {
  for (const auto& entry : entries) flags[entry.first] |= flag;
  return {flags.size(), entries};
}

void index_implications(const ClauseSet& clauses, Index& out) {
  std::vector<std::uint32_t> uses(clauses.concept_count);
  for (std::uint32_t i = 0; i < clauses.bodies.size(); ++i) {
    if (clauses.bodies[i].size() == 1) continue;
    for (const Concept atom : clauses.bodies[i]) ++uses[index(atom)];
  }
  const auto uses_of = [&](Concept atom) { return uses[index(atom)]; };

  Entries<Concept> consequences;
  Entries<Join> joins;
  Entries<Join> common_joins;
  Entries<std::uint32_t> choices;
  std::vector<Concept> body;
  for (std::uint32_t i = 0; i < clauses.bodies.size(); ++i) {
    body.assign(clauses.bodies[i].begin(), clauses.bodies[i].end());
    std::ranges::sort(body, {}, uses_of);
    const Concept head = clauses.heads[i].empty() ? clauses::bottom : clauses.heads[i][0];
    const std::uint32_t clause = body.size() > 2 ? i : no_clause;
    if (clauses.heads[i].size() > 1) {
      choices.emplace_back(index(body[0]), i);
    } else if (body.size() == 1) {
      consequences.emplace_back(index(body[0]), head);
    } else {
      joins.push_back({index(body[0]), {body[1], head, clause}});
      if (uses_of(body.back()) > most_joins) common_joins.push_back(joins.back());
      for (const Concept atom : std::span(body).subspan(1)) {
        if (uses_of(atom) > most_joins) {
          out.flags[index(atom)] |= Index::is_common;
        } else {
          joins.push_back({index(atom), {body[0], head, clause}});
        }
      }
    }
  }
  out.consequences = {clauses.concept_count, consequences};
  out.joins = index_by_concept<Join>(joins, Index::has_joins, out.flags);
  out.common_joins = index_by_concept<Join>(common_joins, Index::joins_common, out.flags);
  out.choices = index_by_concept<std::uint32_t>(choices, Index::has_choices, out.flags);
}

void index_restrictions(const ClauseSet& clauses, Index& out) {
  Entries<std::uint32_t> existentials;
  std::vector<bool> leads_down(clauses.role_count());
  for (std::uint32_t i = 0; i < clauses.at_least.size(); ++i) {
    const clauses::Restriction& existential = clauses.at_least[i];
    existentials.emplace_back(index(existential.trigger), i);
    if (leads_down[index(existential.role)]) continue;
    for (const Role super : clauses.super_roles[index(existential.role)]) leads_down[index(super)] = true;
  }
  out.existentials = index_by_concept<std::uint32_t>(existentials, Index::has_existentials, out.flags);

  Entries<Propagation> universals;
  for (const auto& [trigger, role, filler] : clauses.universals) {
    universals.push_back({index(trigger), {role, filler}});

    if (trigger == clauses::top || !leads_down[index(role)]) continue;
    out.flags[index(trigger)] |= Index::looks_down;
    out.edges_can_move = true;
  }
  out.universals = index_by_concept<Propagation>(universals, Index::has_universals, out.flags);
  out.flags[index(clauses::top)] &= ~Index::has_universals;
}

}  // namespace

Index::Index(const ClauseSet& clauses) : flags(clauses.concept_count), edges_can_move(!clauses.at_most.empty()) {
  index_implications(clauses, *this);
  index_restrictions(clauses, *this);
  Entries<std::uint32_t> members;
  for (std::uint32_t group = 0; group < clauses.disjoint_groups.size(); ++group) {
    for (const Concept member : clauses.disjoint_groups[group]) members.emplace_back(index(member), group);
  }
  groups = index_by_concept<std::uint32_t>(members, in_group, flags);
}

}  // namespace sequoia::saturation::horn
