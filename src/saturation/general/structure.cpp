#include "saturation/general/structure.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "saturation/general/rules.hpp"

namespace sequoia::saturation::general {
namespace {

constexpr std::uint64_t context_cost = 200;
constexpr std::uint64_t stored_clause_cost = 20;

}  // namespace

Structure::Structure(const ClauseIndex& clause_index, const Setting& chosen, Budget steps)
    : ontology(clause_index), setting(chosen), budget(steps), witnesses_(clause_index.at_least.size()) {}

Context& Structure::add_context(std::vector<Literal> core) {
  budget.spend(context_cost);
  Context& context = contexts_.emplace_back();
  context.core = std::move(core);
  apply_core(*this, context);
  return context;
}

Context& Structure::add_query_context(Concept query) {
  Context& context = add_context({Literal::atom(clauses::top, x), Literal::atom(ontology.claim_of(query), x)});
  context.is_query = true;
  return context;
}

Context* Structure::context_with(const std::vector<Literal>& core, bool create) {
  if (const auto known = by_core_.find(core); known != by_core_.end()) return known->second;
  return create ? by_core_.emplace(core, &add_context(core)).first->second : nullptr;
}

Structure::Witnesses Structure::own_witnesses_of(const AtLeast& restriction) {
  const auto position = static_cast<std::size_t>(&restriction - ontology.at_least.data());
  Witnesses& own = witnesses_[position];
  if (own.end != 0) return own;
  // The inequalities are paid for in advance, so that a huge number ends a budgeted run before it takes any memory.
  const std::uint64_t all = std::min<std::uint64_t>(restriction.witnesses, term_limit);
  budget.spend(all * all * stored_clause_cost);
  if (first_successor + restrictions_.size() + all > term_limit) throw std::bad_alloc();
  const std::uint64_t shared = position == restriction.family ? 0 : ontology.at_least[position - 1].witnesses;
  own.first = static_cast<std::uint32_t>(first_successor + restrictions_.size());
  restrictions_.insert(restrictions_.end(), all - shared, &restriction);
  own.end = static_cast<std::uint32_t>(first_successor + restrictions_.size());
  return own;
}

std::vector<Term> Structure::witnesses_of(const AtLeast& restriction) {
  std::vector<Term> all;
  for (const AtLeast* member = &ontology.at_least[restriction.family]; member <= &restriction; ++member) {
    const auto [first, end] = own_witnesses_of(*member);
    for (std::uint32_t i = first; i < end; ++i) all.push_back(id_at<Term>(i));
  }
  return all;
}

std::vector<Literal>& Structure::draft(std::initializer_list<Literal> literals) {
  draft_.assign(literals);
  return draft_;
}

void Structure::carry(const Clause& premise, Literal except) {
  for (const Literal literal : premise.literals) {
    if (literal != except) draft_.push_back(literal);
  }
}

// The only premise for R(x,y) is R(x,y) → R(x,y), or a fact, so that is resolved at once.
void Structure::want_neighbour(Role role, Term term) {
  if (term == y) return draft_.push_back(Literal::atom(role, y).in_body());
  if (term == x) return draft_.push_back(Literal::atom(ontology[role].loop, x).wanted());
  draft_.push_back(Literal::atom(role, term).wanted());
  draft_.push_back(guard(term));
}

void Structure::conclude(Context& context, Rule rule) {
  budget.spend(3 + 2 * draft_.size());
  if (!simplify(context, draft_) || (draft_.size() > 1 && context.trie.has_subset(draft_, draft_.size(), budget)))
    return;
  budget.spend(stored_clause_cost);
  Clause& clause = clauses_.allocate(1).front();
  clause = {&context, literals_.copy(draft_), rule, is_unit(draft_), false};
  remember(clause);
  agenda.push(clause);
  ++clause_count_;
  if (rule != Rule::Succ && rule != Rule::Elim) count(rule);
}

bool Structure::is_unit(std::span<const Literal> literals) const {
  if (literals.empty()) return false;
  const Literal largest = literals.back();
  const auto guards = [&](Term term, Literal literal) { return is_successor(term) && literal == guard(term); };
  return std::ranges::all_of(literals.first(literals.size() - 1), [&](Literal literal) {
    return guards(largest.term(), literal) || (largest.is_equation() && guards(largest.other_side(), literal));
  });
}

}  // namespace sequoia::saturation::general
