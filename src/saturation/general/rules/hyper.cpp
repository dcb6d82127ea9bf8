// Hyper     A1 ∧ … ∧ An → Δ is a DL-clause     τ(x) = x     Γi → Δi ∨ Aiτ with Aiτ maximal, for each i
//          ────────────────────────────────────────────────────────────────────────────────────────────
//                                              ⋀Γi → ⋁Δi ∨ Δτ
//
// This file finds each τ for which all Aiτ have been maximal, and adds Δτ with the Aiτ still wanted. resolve.cpp then
// brings in the Γi and Δi.

#include <algorithm>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

Literal wanted(Concept name) { return Literal::atom(name, x).wanted(); }

// The part of a sorted list that has the key.
template <typename Item, typename Key>
std::span<const Item> having(std::span<const Item> list, Key Item::*field, Key key) {
  return {std::ranges::lower_bound(list, key, {}, field), std::ranges::upper_bound(list, key, {}, field)};
}

class Hyper {
 public:
  Hyper(Structure& structure, Context& context)
      : structure_(structure), ontology_(structure.ontology), context_(context) {}

  void on_concept(Concept trigger) {
    const std::uint32_t key = index(trigger);
    context_.concepts.push_back(trigger);
    for (const Concept head : ontology_.consequences[key]) {
      structure_.draft({wanted(trigger), Literal::atom(head, x)});
      conclude();
    }
    join(ontology_.joins[key]);
    for (const std::uint32_t group : ontology_.groups_with[key]) exclude(trigger, context_.group_members[group]);
    for (const std::uint32_t restriction : ontology_.at_least_with[key])
      add_successors(ontology_.at_least[restriction]);
    if (!ontology_.propagations_with[key].empty()) add_trigger(trigger);
    for (const AtMost& bound : ontology_.at_most_with[key])
      await_counting(structure_, context_).bounds.push_back({&bound});
    for (const Role role : ontology_.counted_loops_with[key]) add_neighbour(role, x);
  }

  // Pred hands every role of an edge to its source, so DL-clauses on roles alone need no τ with y.
  void on_role(Role role, Term term) {
    if (ontology_[role].is_trigger) add_neighbour(role, term);
    if (term == y) return;
    for (const Role super : ontology_.super_roles[index(role)]) {
      structure_.draft({Literal::atom(super, term)});
      structure_.want_neighbour(role, term);
      conclude();
    }
    for (const Role other : ontology_.disjoint_roles[index(role)]) {
      if (!context_.was_maximal(Literal::atom(other, term))) continue;
      structure_.draft({Literal::atom(other, term).wanted()});
      structure_.want_neighbour(role, term);
      conclude();
    }
  }

 private:
  void conclude() { structure_.conclude(context_, Rule::Hyper); }

  // From the smaller side, since a general class stands in thousands of definitions.
  void join(std::span<const Join> joins) {
    structure_.budget.spend(std::min(joins.size(), 2 * context_.concepts.size()));
    if (joins.size() <= 2 * context_.concepts.size()) {
      for (const Join& one : joins) {
        if (context_.was_maximal(Literal::atom(one.partner, x))) imply(one.implication);
      }
      return;
    }
    for (const Concept partner : context_.concepts) {
      for (const Join& one : having(joins, &Join::partner, partner)) imply(one.implication);
    }
  }

  // DL1.
  void imply(std::uint32_t implication) {
    const std::span<const Concept> body = ontology_.bodies[implication];
    structure_.budget.spend(body.size());
    if (!std::ranges::all_of(body, [&](Concept b) { return context_.was_maximal(Literal::atom(b, x)); })) return;
    std::vector<Literal>& draft = structure_.draft();
    for (const Concept member : body) draft.push_back(wanted(member));
    for (const Concept member : ontology_.heads[implication]) draft.push_back(Literal::atom(member, x));
    conclude();
  }

  // DL1 with an empty head, for each pair in a group of disjoint classes.
  void exclude(Concept member, std::vector<Concept>& earlier) {
    for (const Concept other : earlier) {
      structure_.draft({wanted(member), wanted(other)});
      conclude();
    }
    earlier.push_back(member);
  }

  // DL2.
  void add_successors(const AtLeast& restriction) {
    const auto [first, end] = structure_.own_witnesses_of(restriction);
    const std::vector<Term> all =
        restriction.witnesses > 1 ? structure_.witnesses_of(restriction) : std::vector<Term>();
    for (std::uint32_t i = first; i < end; ++i) {
      const Term f = id_at<Term>(i);
      structure_.draft({wanted(restriction.trigger), Literal::atom(restriction.role, f)});
      conclude();
      if (restriction.filler != none<Concept>) {
        structure_.draft({wanted(restriction.trigger), Literal::atom(restriction.filler, f)});
        conclude();
      }
      for (auto other = all.begin(); other != all.end() && *other != f; ++other) {
        structure_.draft({wanted(restriction.trigger), structure_.guard(*other), Literal::inequality(f, *other)});
        conclude();
      }
    }
    if (restriction.role_of_stand_ins != none<Role>)
      await_counting(structure_, context_).new_restrictions.push_back(&restriction);
  }

  void add_trigger(Concept trigger) {
    context_.triggers.push_back(trigger);
    structure_.budget.spend(2 * context_.neighbours.size());
    for (const auto& [role, terms] : context_.neighbours) {
      for (const Propagation& propagation : propagations(trigger, role)) {
        for (const Term term : terms) propagate(propagation, term);
      }
    }
  }

  void add_neighbour(Role role, Term term) {
    auto known = std::ranges::find(context_.neighbours, role, &Neighbours::role);
    (known != context_.neighbours.end() ? *known : context_.neighbours.emplace_back(Neighbours{role}))
        .terms.push_back(term);
    structure_.budget.spend(2 * context_.triggers.size());
    for (const Concept trigger : context_.triggers) {
      for (const Propagation& propagation : propagations(trigger, role)) propagate(propagation, term);
    }
    if (ontology_[role].is_counted && context_.counts) await_counting(structure_, context_);
  }

  std::span<const Propagation> propagations(Concept trigger, Role role) const {
    return having(ontology_.propagations_with[index(trigger)], &Propagation::role, role);
  }

  // DL3, and the definition of S_B in DL4. What these say about a loop is among the implications.
  void propagate(const Propagation& propagation, Term term) {
    if (term == x) return;
    std::vector<Literal>& draft = structure_.draft({wanted(propagation.trigger)});
    structure_.want_neighbour(propagation.role, term);
    if (propagation.head) draft.push_back(propagation.head->about(term));
    conclude();
  }

  Structure& structure_;
  const ClauseIndex& ontology_;
  Context& context_;
};

}  // namespace

void apply_hyper(Structure& structure, Context& context, Literal atom) {
  if (atom.has_role()) {
    Hyper(structure, context).on_role(atom.role(), atom.term());
  } else if (atom.term() == x) {
    Hyper(structure, context).on_concept(atom.predicate());
  }
}

}  // namespace sequoia::saturation::general
