// Succ      a maximal atom with f(x) in u     no edge u –f→ v where v has A → A for all A in K2 outside its core
//          ──────────────────────────────────────────────────────────────────────────────────────────────────────
//                          an edge to the context that the strategy picks, and those A → A there
//
// K2 is the atoms A of Su with Aσ maximal in u, and K1 is those for which Aσ is a unit. One edge for each f is enough,
// so it moves when K1 has grown and the strategy picks a larger core.

#include <algorithm>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

struct Triggers {
  std::vector<Literal> k1;
  std::vector<Literal> k2;
};

Triggers triggers_of(const ClauseIndex& ontology, const Context& context, const Successor& successor) {
  Triggers triggers;
  for (const Literal atom : successor.atoms) {
    const Literal trigger = atom.in_successor();
    if (!ontology.is_in_su(trigger) || context.knows(atom, false)) continue;
    triggers.k2.push_back(trigger);
    if (context.knows(atom, true)) triggers.k1.push_back(trigger);
  }
  return triggers;
}

// The expansion strategy (definition 6).
Context& choose_context(Structure& structure, const AtLeast& restriction, const std::vector<Literal>& k1) {
  const ClauseIndex& ontology = structure.ontology;
  const auto with_core = [&](std::vector<Literal> core, bool create) {
    if (!ontology[restriction.role].leads_to_values) core.push_back(Literal::atom(clauses::top, x));
    std::ranges::sort(core);
    return structure.context_with(core, create);
  };
  if (structure.setting.strategy == Strategy::eager) return *with_core(k1, true);
  if (structure.setting.strategy == Strategy::hybrid) {
    const std::size_t limit =
        structure.setting.limits.eager_contexts_per_symbol * (structure.query_count() + ontology.at_least.size());
    if (Context* context = with_core(k1, structure.context_count() < limit)) return *context;
  }
  if (structure.setting.strategy == Strategy::trivial || restriction.filler == none<Concept>)
    return *with_core({}, true);
  return *with_core({Literal::atom(restriction.filler, x)}, true);
}

// Adds A → A for what is new on the edge, and gives those atoms as body literals.
std::vector<Literal> offer(Structure& structure, const Successor& successor, const std::vector<Literal>& k2) {
  Context& target = *successor.target;
  std::vector<Literal> offered;
  for (const Literal atom : k2) {
    if (target.knows(atom, true) || !target.edges.offer(successor.edge, atom.in_body())) continue;
    offered.push_back(atom.in_body());
    structure.draft({atom.in_body(), atom});
    structure.conclude(target, Rule::Succ);
  }
  return offered;
}

// Gives Pred and the agenda the clauses of the target that the edge did not supply before.
void catch_up(Structure& structure, const Successor& successor, Edge edge, bool is_new, std::vector<Literal> offered) {
  Context& target = *successor.target;
  structure.budget.spend(2 * (target.for_predecessors.size() + target.unsupplied.size()));
  std::ranges::sort(offered);
  const auto is_newly_supplied = [&](const Clause& clause) {
    const auto is_offered = [&](Literal atom) { return std::ranges::binary_search(offered, atom); };
    return (is_new || std::ranges::any_of(clause.body(), is_offered)) &&
           target.edges.supplies(successor.edge, clause.body());
  };
  std::erase_if(target.for_predecessors, [](const Clause* clause) { return clause->is_removed; });
  for (const Clause* clause : target.for_predecessors) {
    if (is_newly_supplied(*clause)) apply_pred(structure, *clause, edge);
  }
  std::erase_if(target.unsupplied, [&](Clause* clause) {
    if (!is_newly_supplied(*clause)) return false;
    structure.agenda.push(*clause);
    return true;
  });
}

}  // namespace

void apply_succ(Structure& structure, Context& context, Term f) {
  Successor& successor = context.successors.at(f);
  successor.awaits_succ = false;
  if (context.is_refuted || !structure.is_needed(context, f)) return;
  structure.budget.spend(20 + 6 * successor.atoms.size());

  const Triggers triggers = triggers_of(structure.ontology, context, successor);
  Context& target = choose_context(structure, structure.restriction_of(f), triggers.k1);
  const Edge edge{&context, f};
  const bool is_new = &target != successor.target;
  if (is_new) {
    if (successor.target != nullptr) successor.target->edges.remove(successor.edge);
    successor.target = &target;
    successor.edge = target.edges.add(edge);
  }
  std::vector<Literal> offered = offer(structure, successor, triggers.k2);
  if (!is_new && offered.empty()) return;
  structure.count(Rule::Succ);
  catch_up(structure, successor, edge, is_new, std::move(offered));
}

}  // namespace sequoia::saturation::general
