// Hyper and Pred have a side premise for each of several atoms. They take them one at a time:
//
//           Γ1 → Δ1, which still wants A     Γ2 → Δ2 ∨ A with A maximal
//          ─────────────────────────────────────────────────────────────
//                               Γ1 ∧ Γ2 → Δ1 ∨ Δ2
//
// The order decides when. An atom with f(x) is resolved before anything else happens to the clause, but B(x) only once
// no successor is left in it. So the reasoning about successors is done once, not once for each Γ2 → Δ2 ∨ B(x).
// This is ordered resolution, and a clause that wants A is the same as one with ¬A in its head.

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {

void resolve(Structure& structure, const Clause& given, Literal maximal) {
  if (maximal.is_equation()) return;
  const Literal opposite = maximal.is_wanted() ? maximal.in_head() : maximal.wanted();
  given.context->for_each_premise(opposite, [&](const Clause& other) {
    const Clause& wanting = maximal.is_wanted() ? given : other;
    structure.draft();
    structure.carry(given, maximal);
    structure.carry(other, opposite);
    const bool is_pred = is_successor(maximal.term()) && wanting.origin == Rule::Pred;
    structure.conclude(*given.context, is_pred ? Rule::Pred : Rule::Hyper);
  });
}

}  // namespace sequoia::saturation::general
