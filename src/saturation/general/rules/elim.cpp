// Elim      Γ → Δ, which the other clauses of its context contain up to redundancy (definition 4)
//          ───────────────────────────────────────────────────────────────────────────────────────
//                                                remove it
//
// A literal that a unit refutes is also cut from every clause. The shorter clause follows and subsumes the longer one.

#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "saturation/general/rules.hpp"
#include "support/sorted.hpp"

namespace sequoia::saturation::general {
namespace {

// The literals that are false if this one holds. A clause is read as a disjunction, so a body atom counts as negated.
absl::InlinedVector<Literal, 2> opposites(Literal literal) {
  if (literal.kind() == Literal::Kind::equality) return {Literal::inequality(literal.term(), literal.other_side())};
  if (literal.kind() == Literal::Kind::inequality) return {Literal::equality(literal.term(), literal.other_side())};
  if (!literal.is_atom()) return {literal.in_head()};
  if (literal.fits_body()) return {literal.wanted(), literal.in_body()};
  return {literal.wanted()};
}

// A → A is no tautology here, since it starts a context. No rule makes s ≈ s.
bool is_tautology(std::span<const Literal> sorted) {
  return std::ranges::any_of(sorted, [&](Literal literal) {
    const bool is_negative = literal.is_wanted() || literal.kind() == Literal::Kind::inequality;
    return is_negative && std::ranges::binary_search(sorted, opposites(literal).front());
  });
}

void remove(Structure& structure, Clause& clause) {
  clause.is_removed = true;
  structure.count(Rule::Elim);
}

// Replaces the clause with what the units leave of it.
void shorten(Structure& structure, Clause& clause) {
  remove(structure, clause);
  structure.draft().assign(clause.literals.begin(), clause.literals.end());
  structure.conclude(*clause.context, Rule::Elim);
}

// Units stay, because the table of truth values rests on them.
void apply_unit(Structure& structure, Context& context, Literal decided) {
  const auto found = context.occurrences.find(decided);
  if (found == context.occurrences.end()) return;
  structure.budget.spend(found->second.anywhere.size());
  for (const auto [signature, clause] : found->second.anywhere) {
    if (!clause->is_removed && !clause->is_unit) shorten(structure, *clause);
  }
}

// Each clause that the given one subsumes has all of its literals, so the rarest of them leads to every such clause.
void remove_supersets(Structure& structure, const Clause& given) {
  std::vector<Occurrences::Entry>* rarest = nullptr;
  std::uint64_t signature = 0;
  for (const Literal literal : given.literals) {
    const auto found = given.context->occurrences.find(literal);
    if (found == given.context->occurrences.end()) return;
    if (rarest == nullptr || found->second.anywhere.size() < rarest->size()) rarest = &found->second.anywhere;
    signature |= literal.signature();
  }
  if (rarest == nullptr) return;
  structure.budget.spend(rarest->size() / 6);
  std::erase_if(*rarest, [&](const Occurrences::Entry& entry) {
    if ((signature & ~entry.signature) != 0) return false;
    Clause& other = *entry.clause;
    structure.budget.spend(3);
    if (!other.is_removed && !other.is_unit && std::ranges::includes(other.literals, given.literals)) {
      remove(structure, other);
    }
    return other.is_removed;
  });
}

}  // namespace

bool simplify(const Context& context, std::vector<Literal>& literals) {
  if (context.is_refuted) return false;
  std::size_t kept = 0;
  for (const Literal literal : literals) {
    const std::optional<bool> value = context.units.value_of(literal);
    if (value == true) return false;
    if (!value) literals[kept++] = literal;
  }
  literals.resize(kept);
  if (kept < 2) return true;
  sort_unique(literals);
  return !is_tautology(literals);
}

void remember(const Clause& clause) {
  Context& context = *clause.context;
  if (clause.literals.empty()) {
    context.is_refuted = true;
  } else if (clause.is_unit) {
    context.units.add(clause.literals.back());
  } else {
    context.trie.insert(clause.literals);
  }
}

bool apply_elim(Structure& structure, Clause& given) {
  Context& context = *given.context;
  if (given.literals.empty()) return false;
  if (given.is_unit) {
    if (context.occurrences.empty()) return false;
    apply_unit(structure, context, given.literals.back());
    for (const Literal opposite : opposites(given.literals.back())) apply_unit(structure, context, opposite);
  } else if (std::ranges::any_of(given.literals,
                                 [&](Literal literal) { return context.units.value_of(literal).has_value(); })) {
    shorten(structure, given);
  } else if (context.trie.has_subset(given.literals, given.literals.size() - 1, structure.budget)) {
    remove(structure, given);
  } else {
    remove_supersets(structure, given);
  }
  return given.is_removed;
}

}  // namespace sequoia::saturation::general
