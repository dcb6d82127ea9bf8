// Core      A is in the core
//          ──────────────────
//                ⊤ → A
//
// The named classes that the first stage has derived from A are added too. Its other facts would unfold definitions
// that nothing claims. It took top for granted, which data values lack.

#include "saturation/general/rules.hpp"
#include "support/sorted.hpp"

namespace sequoia::saturation::general {

void apply_core(Structure& structure, Context& context) {
  const auto add = [&](Literal atom) {
    structure.draft({atom});
    structure.conclude(context, Rule::Core);
  };
  for (const Literal atom : context.core) add(atom);
  if (!structure.setting.known || !contains(context.core, Literal::atom(clauses::top, x))) return;
  for (const Literal atom : context.core) {
    if (atom.has_role()) continue;
    const Concept claimed = structure.ontology[atom.predicate()].claimed;
    for (const Concept fact : structure.setting.known(claimed != none<Concept> ? claimed : atom.predicate())) {
      if (structure.ontology[fact].is_named) add(Literal::atom(fact, x));
    }
  }
}

}  // namespace sequoia::saturation::general
