// A context (definition 5): its clauses, and the indexes by which the rules find their premises.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "saturation/general/clause_index.hpp"
#include "saturation/general/clause_trie.hpp"
#include "saturation/general/edges.hpp"
#include "saturation/general/units.hpp"

namespace sequoia::saturation::general {

enum class Rule : std::uint8_t { Core, Hyper, Eq, Ineq, Factor, Elim, Pred, Succ };
inline constexpr std::size_t rule_count = 8;

struct Clause {
  Context* context;
  std::span<const Literal> literals;  // Sorted.
  Rule origin;
  // Its largest literal holds whenever the successors that it mentions exist: there are only their guards beside it.
  bool is_unit;
  bool is_removed;

  std::span<const Literal> body() const {
    return {literals.begin(), std::ranges::find_if_not(literals, &Literal::is_body)};
  }
  std::span<const Literal> head() const { return literals.subspan(body().size()); }
  bool has_head_in_pr() const { return literals.empty() || literals.back().term() == y; }
};

// The active clauses that have one literal. Some may have been removed since.
struct Occurrences {
  struct Entry {
    std::uint64_t signature;
    Clause* clause;
  };

  std::vector<Entry> anywhere;
  std::vector<const Clause*> maximal;
  bool was_maximal = false;
};

// What is known in a context about one f(x).
struct Successor {
  absl::InlinedVector<Literal, 4> atoms;  // Those with f(x) that have been maximal.
  std::vector<Literal> equations;         // Likewise, equalities and inequalities.
  Context* target = nullptr;
  std::uint32_t edge = 0;  // Among those into the target.
  bool awaits_succ = false;
  bool is_replaced = false;  // By a smaller term that it certainly equals, or by a stand-in.
};

struct Neighbours {
  Role role;
  absl::InlinedVector<Term, 4> terms = {};  // Each t for which R(x,t) has been maximal.
};

// What rules/counting.cpp keeps.
struct Counts {
  struct Bound {
    const AtMost* restriction;
    std::size_t done = 0;  // Neighbours that it has been applied to.
  };
  struct Family {
    std::size_t chosen = 0;  // Witnesses that have been kept or replaced.
    std::vector<Term> stand_ins;
    bool is_fixed = false;  // Something rests on its witnesses, so no more may be replaced.
  };

  std::vector<Bound> bounds;
  std::map<std::uint32_t, Family> families;
  std::vector<const AtLeast*> new_restrictions;
  bool is_waiting = false;
};

struct Context {
  std::vector<Literal> core;
  bool is_query = false;  // It has no predecessor, and is read off.
  bool is_refuted = false;

  // All clauses, active or waiting: the literals that units decide, and the other clauses.
  Units units;
  ClauseTrie trie;

  // Active clauses, but for the facts that Eq cannot use. Only activation adds to these, so a rule may derive clauses
  // while it walks them.
  absl::flat_hash_map<Literal, Occurrences> occurrences;
  absl::flat_hash_map<Term, Successor> successors;
  std::vector<Concept> concepts;  // Each B for which B(x) has been maximal.
  std::vector<Concept> triggers;  // Those of them that stand beside R(x,z) in the body of some DL-clause.
  std::vector<Neighbours> neighbours;
  absl::flat_hash_map<std::uint32_t, std::vector<Concept>> group_members;
  std::vector<const Clause*> for_predecessors;
  std::unique_ptr<Counts> counts;

  IncomingEdges edges;
  std::vector<Clause*> unsupplied;  // They wait until one edge offers their whole body.

  bool knows(Literal literal, bool value) const { return units.value_of(literal) == value; }

  bool was_maximal(Literal literal) const {
    if (units.is_active(literal)) return true;
    const auto found = occurrences.find(literal);
    return found != occurrences.end() && found->second.was_maximal;
  }

  std::span<const Term> neighbours_along(Role role) const {
    const auto found = std::ranges::find(neighbours, role, &Neighbours::role);
    return found != neighbours.end() ? found->terms : std::span<const Term>();
  }

  // Calls `visit` with each active clause in which the literal is maximal.
  template <typename Visit>
  void for_each_premise(Literal literal, Visit visit) {
    const auto found = occurrences.find(literal);
    if (found == occurrences.end()) return;
    std::erase_if(found->second.maximal, [](const Clause* clause) { return clause->is_removed; });
    for (const Clause* clause : found->second.maximal) visit(*clause);
  }
};

}  // namespace sequoia::saturation::general
