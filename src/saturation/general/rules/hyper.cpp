// Hyper     A1 ∧ … ∧ An → Δ is a DL-clause     τ(x) = x     Γi → Δi ∨ Aiτ with Aiτ maximal, for each i
//          ────────────────────────────────────────────────────────────────────────────────────────────
//                                              ⋀Γi → ⋁Δi ∨ Δτ
//
// This file finds each τ for which all Aiτ have been maximal, and adds Δτ with the Aiτ still wanted. resolve.cpp then
// brings in the Γi and Δi.

#include <algorithm>
#include <numeric>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

Literal wanted(Concept name) { return Literal::atom(name, x).wanted(); }

// Steps to the next ascending choice of positions below `total`. False after the last.
bool next_subset(std::vector<std::size_t>& chosen, std::size_t total) {
  for (std::size_t i = chosen.size(); i-- > 0;) {
    if (chosen[i] + chosen.size() - i < total) {
      std::iota(chosen.begin() + static_cast<std::ptrdiff_t>(i), chosen.end(), chosen[i] + 1);
      return true;
    }
  }
  return false;
}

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
    for (const std::uint32_t restriction : ontology_.at_least_with[key]) add_successors(restriction);
    if (!ontology_.propagations_with[key].empty() || !ontology_.at_most_with[key].empty()) add_trigger(trigger);
    for (const Role role : ontology_.counted_loops_with[key]) add_neighbour(role, x);
  }

  // Pred hands every role of an edge to its source, so DL-clauses on roles alone need no τ with y.
  void on_role(Role role, Term term) {
    if (ontology_[role].is_trigger) add_neighbour(role, term);
    if (term == y) return;
    for (const Role super : ontology_.super_roles[index(role)]) {
      want_neighbour(structure_.draft({Literal::atom(super, term)}), role, term);
      conclude();
    }
    for (const Role other : ontology_.disjoint_roles[index(role)]) {
      if (!context_.was_maximal(Literal::atom(other, term))) continue;
      want_neighbour(structure_.draft({Literal::atom(other, term).wanted()}), role, term);
      conclude();
    }
  }

 private:
  void conclude() { structure_.conclude(context_, Rule::Hyper); }

  // The only premise for R(x,y) is R(x,y) → R(x,y), or a fact, so that is resolved at once.
  void want_neighbour(std::vector<Literal>& draft, Role role, Term term) const {
    if (term == y) return draft.push_back(Literal::atom(role, y).in_body());
    if (term == x) return draft.push_back(wanted(ontology_[role].loop));
    draft.push_back(Literal::atom(role, term).wanted());
    draft.push_back(structure_.guard(term));
  }

  // From the smaller side, since a general class stands in thousands of definitions.
  void join(std::span<const Join> joins) {
    const bool is_long = joins.size() > 2 * context_.concepts.size();
    structure_.budget.spend(std::min(joins.size(), 2 * context_.concepts.size()));
    for (const Concept partner : is_long ? context_.concepts : std::span<const Concept>()) {
      for (const Join& one : having(joins, &Join::partner, partner)) imply(one.implication);
    }
    for (const Join& one : is_long ? std::span<const Join>() : joins) {
      if (context_.was_maximal(Literal::atom(one.partner, x))) imply(one.implication);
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
  void add_successors(std::uint32_t restriction) {
    const AtLeast& at_least = ontology_.at_least[restriction];
    const std::uint32_t first = index(structure_.witnesses_of(restriction));
    const auto add = [&](Literal literal) {
      structure_.draft({wanted(at_least.trigger), literal});
      conclude();
    };
    for (std::uint32_t i = first; i < first + at_least.witnesses; ++i) {
      const Term f = id_at<Term>(i);
      add(Literal::atom(at_least.role, f));
      if (at_least.filler != none<Concept>) add(Literal::atom(at_least.filler, f));
      for (std::uint32_t j = first; j < i; ++j) add(Literal::inequality(f, id_at<Term>(j)));
    }
  }

  void add_trigger(Concept trigger) {
    context_.triggers.push_back(trigger);
    structure_.budget.spend(2 * context_.neighbours.size());
    for (const auto& [role, all] : context_.neighbours) {
      const std::span<const Term> terms = all;
      for (std::size_t i = 0; i < terms.size(); ++i) meet(trigger, role, terms[i], terms.first(i));
    }
  }

  void add_neighbour(Role role, Term term) {
    auto known = std::ranges::find(context_.neighbours, role, &Neighbours::role);
    auto& terms =
        (known != context_.neighbours.end() ? *known : context_.neighbours.emplace_back(Neighbours{role})).terms;
    structure_.budget.spend(2 * context_.triggers.size());
    for (const Concept trigger : context_.triggers) meet(trigger, role, term, terms);
    terms.push_back(term);
  }

  void meet(Concept trigger, Role role, Term term, std::span<const Term> earlier) {
    for (const Propagation& propagation : having(ontology_.propagations_with[index(trigger)], &Propagation::role, role))
      propagate(propagation, term);
    for (const AtMost& bound : having(ontology_.at_most_with[index(trigger)], &AtMost::role, role))
      merge_some(bound, term, earlier);
  }

  // DL3, and the definition of S_B in DL4. What these say about a loop is among the implications.
  void propagate(const Propagation& propagation, Term term) {
    if (term == x) return;
    std::vector<Literal>& draft = structure_.draft({wanted(propagation.trigger)});
    want_neighbour(draft, propagation.role, term);
    if (propagation.head) draft.push_back(propagation.head->about(term));
    conclude();
  }

  // DL4, once for each set of the new neighbour and n earlier ones: its orderings all give the same clause.
  void merge_some(const AtMost& bound, Term latest, std::span<const Term> earlier) {
    if (earlier.size() < bound.count) return;
    std::vector<std::size_t> chosen(bound.count);
    std::iota(chosen.begin(), chosen.end(), 0);
    do {
      structure_.budget.spend(chosen.size() * chosen.size());
      std::vector<Literal>& draft = structure_.draft({wanted(bound.trigger)});
      want_neighbour(draft, bound.role, latest);
      for (std::size_t i = 0; i < chosen.size(); ++i) {
        const Term term = earlier[chosen[i]];
        want_neighbour(draft, bound.role, term);
        draft.push_back(Literal::equality(term, latest));
        for (std::size_t j = 0; j < i; ++j) draft.push_back(Literal::equality(term, earlier[chosen[j]]));
      }
      conclude();
    } while (next_subset(chosen, earlier.size()));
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
