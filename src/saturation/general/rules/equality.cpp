// The three rules for equality. The side that they rewrite is always some f(x), never x or y.

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

// Adds the one new literal to the draft, and concludes.
void conclude_with(Structure& structure, Context& context, std::vector<Literal>& draft, Literal literal, Rule rule) {
  if (literal == Literal::inequality(x, y)) return;  // A successor that equals its predecessor needs no context.
  if (literal.kind() == Literal::Kind::role_atom && literal.term() == x) {
    const Concept loop = structure.ontology[literal.role()].loop;
    if (loop == none<Concept>) return;  // No clause can tell whether this role has a loop.
    literal = Literal::atom(loop, x);
  }
  if (!apply_ineq(structure, literal)) draft.push_back(literal);
  structure.conclude(context, rule);
}

void rewrite(Structure& structure, const Clause& from, Literal equality, const Clause& into, Literal literal) {
  std::vector<Literal>& draft = structure.draft();
  structure.carry(from, equality);
  structure.carry(into, literal);
  conclude_with(structure, *into.context, draft, literal.about(equality.other_side()), Rule::Eq);
}

}  // namespace

// Eq        Γ1 → Δ1 ∨ s ≈ t with s ≻ t     Γ2 → Δ2 ∨ L with s in the larger side of L     both literals maximal
//          ─────────────────────────────────────────────────────────────────────────────────────────────────────
//                                           Γ1 ∧ Γ2 → Δ1 ∨ Δ2 ∨ L[s ↦ t]
void apply_eq(Structure& structure, const Clause& given, Literal maximal) {
  Context& context = *given.context;
  const Successor& successor = context.successors.at(maximal.term());
  const bool is_equality = maximal.kind() == Literal::Kind::equality;
  const auto meet = [&](Literal other) {
    structure.budget.spend(1);
    if (other == maximal) return;  // It would give t ≈ t.
    if (is_equality && structure.ontology.needs_rewriting(other)) {
      context.for_each_premise(other, [&](const Clause& into) { rewrite(structure, given, maximal, into, other); });
    } else if (other.kind() == Literal::Kind::equality && structure.ontology.needs_rewriting(maximal)) {
      context.for_each_premise(other, [&](const Clause& from) { rewrite(structure, from, other, given, maximal); });
    }
  };
  for (const Literal equation : successor.equations) meet(equation);
  if (!is_equality) return;
  for (const Literal atom : successor.atoms) meet(atom);
}

// Ineq      Γ → Δ ∨ t ≉ t
//          ───────────────
//               Γ → Δ
//
// The conclusion subsumes the premise, which is therefore never stored.
bool apply_ineq(Structure& structure, Literal literal) {
  if (literal != Literal::inequality(literal.term(), literal.term())) return false;
  structure.count(Rule::Ineq);
  return true;
}

// Factor    Γ → Δ ∨ s ≈ t ∨ s ≈ t' with s ≈ t' maximal and s ≻ t'
//          ───────────────────────────────────────────────────────
//                         Γ → Δ ∨ t ≉ t' ∨ s ≈ t'
void apply_factor(Structure& structure, const Clause& given, Literal maximal) {
  if (maximal.kind() != Literal::Kind::equality) return;
  for (const Literal other : given.literals) {
    if (other == maximal || other.kind() != Literal::Kind::equality || other.term() != maximal.term()) continue;
    std::vector<Literal>& draft = structure.draft();
    structure.carry(given, other);
    const Literal inequality = Literal::inequality(other.other_side(), maximal.other_side());
    conclude_with(structure, *given.context, draft, inequality, Rule::Factor);
  }
}

}  // namespace sequoia::saturation::general
