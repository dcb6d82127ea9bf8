// The given-clause loop.

#include "saturation/general/saturate.hpp"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

constexpr std::array<std::string_view, rule_count> rule_names{"Core",   "Hyper", "Eq",   "Ineq",
                                                              "Factor", "Elim",  "Pred", "Succ"};

void note_successor_literal(Structure& structure, const Clause& clause, Literal maximal, bool is_first) {
  Successor& successor = clause.context->successors[maximal.term()];
  if (is_first && maximal.is_atom()) successor.atoms.push_back(maximal);
  if (is_first && maximal.is_equation()) successor.equations.push_back(maximal);
  if (maximal.kind() == Literal::Kind::equality && clause.literals.size() == 1) successor.is_replaced = true;
  if (maximal.is_atom() && (is_first || clause.is_unit) && !successor.awaits_succ) {
    successor.awaits_succ = true;
    structure.agenda.push(*clause.context, maximal.term());
  }
}

// Applies every rule that has the clause as a premise with this maximal literal.
void infer(Structure& structure, const Clause& given, Literal maximal) {
  Occurrences& occurrences = given.context->occurrences.at(maximal);
  occurrences.maximal.push_back(&given);
  const bool is_first = !std::exchange(occurrences.was_maximal, true);
  resolve(structure, given, maximal);
  if (maximal.is_wanted()) return;
  if (is_first && maximal.is_atom()) apply_hyper(structure, *given.context, maximal);
  if (!is_successor(maximal.term())) return;
  note_successor_literal(structure, given, maximal, is_first);
  apply_eq(structure, given, maximal);
  apply_factor(structure, given, maximal);
}

// Most clauses are facts. The table of units cuts one from the clauses that want it, so only Eq needs it in an index.
bool is_plain_fact(const ClauseIndex& ontology, const Clause& clause) {
  if (clause.literals.size() != 1 || !clause.literals[0].is_atom()) return false;
  return !is_successor(clause.literals[0].term()) || !ontology.needs_rewriting(clause.literals[0]);
}

void infer_from_fact(Structure& structure, const Clause& fact) {
  Context& context = *fact.context;
  const Literal atom = fact.literals[0];
  if (atom.term() == y) apply_pred(structure, fact);
  if (atom.term() == y && !atom.has_role()) return;
  const bool is_first = !context.was_maximal(atom);
  context.units.activate(atom);
  if (is_first) apply_hyper(structure, context, atom);
  if (is_successor(atom.term())) note_successor_literal(structure, fact, atom, is_first);
}

// A role that the successor derives for its edge comes back from the predecessor through Pred and Succ. So of the
// clauses with a head in Pr, Hyper needs only R(x,y) → R(x,y), or the fact that subsumes it.
bool states_role_of_edge(const Clause& clause) {
  const std::span<const Literal> head = clause.head();
  return head.size() == 1 && head.front().kind() == Literal::Kind::role_atom &&
         std::ranges::all_of(clause.body(), [&](Literal atom) { return atom == head.front().in_body(); });
}

// ⊤ → B(x) is sure to appear only under an order in which B(x) is smallest (condition C2). Under that order, the
// maximal literal of a clause is the second largest if B(x) is the largest, and otherwise the same as here. So letting
// both take part saturates a query context for every named class B at once.
bool has_second_maximal(const ClauseIndex& ontology, const Clause& clause) {
  const Literal largest = clause.literals.back();
  return clause.context->is_query && clause.literals.size() > 1 && largest.kind() == Literal::Kind::concept_atom &&
         largest.term() == x && ontology[largest.predicate()].is_named;
}

void activate(Structure& structure, Clause& clause) {
  Context& context = *clause.context;
  if (context.is_refuted && !clause.literals.empty()) return;
  structure.budget.spend(10 + 8 * clause.literals.size() + clause.body().size() * context.edges.search_cost());
  // No predecessor can use what follows from a body that none of them supplies.
  if (!context.is_query && !context.edges.has_supplier(clause.body())) {
    return context.unsupplied.push_back(&clause);
  }
  if (apply_elim(structure, clause)) return;
  if (is_plain_fact(structure.ontology, clause)) return infer_from_fact(structure, clause);

  std::uint64_t signature = 0;
  for (const Literal literal : clause.literals) signature |= literal.signature();
  for (const Literal literal : clause.literals) context.occurrences[literal].anywhere.push_back({signature, &clause});

  if (clause.has_head_in_pr()) {
    apply_pred(structure, clause);
    if (states_role_of_edge(clause)) infer(structure, clause, clause.literals.back());
    return;
  }
  infer(structure, clause, clause.literals.back());
  if (has_second_maximal(structure.ontology, clause)) infer(structure, clause, clause.literals.end()[-2]);
}

void run(Structure& structure) {
  while (true) {
    stop_if_asked(structure.setting.progress);
    if (Clause* unit = structure.agenda.next_unit()) {
      activate(structure, *unit);
    } else if (const auto [context, f] = structure.agenda.next_successor(); context != nullptr) {
      apply_succ(structure, *context, f);
    } else if (Context* counted = structure.agenda.next_to_count()) {
      apply_counting(structure, *counted);
    } else if (Clause* clause = structure.agenda.next_clause()) {
      activate(structure, *clause);
    } else {
      return;
    }
  }
}

Answer read_off(const ClauseIndex& ontology, const Context& context, Concept query) {
  Answer answer{context.is_refuted, {}};
  if (answer.unsatisfiable) return answer;
  for (const Concept name : context.concepts) {
    if (ontology[name].is_named && name != query && context.knows(Literal::atom(name, x), true))
      answer.subsumers.push_back(name);
  }
  std::ranges::sort(answer.subsumers);
  return answer;
}

void report(const Structure& structure, Statistics& statistics) {
  statistics.count("contexts", structure.context_count());
  statistics.count("clauses", structure.clause_count());
  for (std::size_t rule = 0; rule < rule_count; ++rule) {
    statistics.count(rule_names[rule], structure.applications(static_cast<Rule>(rule)));
  }
}

}  // namespace

// Whenever the agenda is empty, the queries so far are settled. Later ones only add clauses that those cannot use.
std::vector<Answer> saturate(const clauses::ClauseSet& clauses, std::span<const Concept> queries,
                             const Setting& setting) {
  std::vector<Answer> answers;
  try {
    Budget budget = setting.budget;
    budget.spend(cost_of_indexing(clauses));
    const ClauseIndex ontology = index_clauses(clauses);
    Structure structure(ontology, setting, budget);
    const absl::Cleanup reporter = [&] {
      if (setting.statistics != nullptr) report(structure, *setting.statistics);
    };
    for (const Concept query : queries) {
      if (setting.on_query) setting.on_query(query);
      const Context& context = structure.add_query_context(query);
      run(structure);
      answers.push_back(read_off(ontology, context, query));
      structure.budget.earn();
    }
    return answers;
  } catch (const OutOfBudget&) {
    return answers;
  }
}

}  // namespace sequoia::saturation::general
