// Pred      u –f→ v     A1 ∧ … ∧ Al → Δ in v with Δ ⊆ Pr     Γi → Δi ∨ Aiσ in u with Aiσ maximal, for each i
//          ──────────────────────────────────────────────────────────────────────────────────────────────────
//                                             ⋀Γi → ⋁Δi ∨ Δσ in u
//
// Here σ = {x ↦ f(x), y ↦ x}. This file adds Δσ with the Aiσ still wanted, and resolve.cpp brings in the Γi and Δi.
// The core of v holds only where f(x) exists, so the conclusion also wants the trigger of f.

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {

void apply_pred(Structure& structure, const Clause& clause, Edge edge) {
  std::vector<Literal>& draft = structure.draft({structure.guard(edge.function)});
  for (const Literal atom : clause.body()) draft.push_back(atom.in_head().in_predecessor(edge.function).wanted());
  for (const Literal literal : clause.head()) draft.push_back(literal.in_predecessor(edge.function));
  structure.conclude(*edge.source, Rule::Pred);
}

void apply_pred(Structure& structure, const Clause& given) {
  given.context->for_predecessors.push_back(&given);
  for (const Edge edge : given.context->edges.suppliers(given.body())) apply_pred(structure, given, edge);
}

}  // namespace sequoia::saturation::general
