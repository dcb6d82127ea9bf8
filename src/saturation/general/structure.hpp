// The context structure (definition 5), with the work that is still to be done on it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "saturation/general/agenda.hpp"
#include "saturation/general/clause_index.hpp"
#include "saturation/general/context.hpp"
#include "saturation/general/saturate.hpp"
#include "support/arena.hpp"
#include "support/budget.hpp"

namespace sequoia::saturation::general {

class Structure {
 public:
  Structure(const ClauseIndex& clause_index, const Setting& chosen, Budget steps);

  Context& add_query_context(Concept query);
  // The one context for successors that has this sorted core. Without `create`, it may be null.
  Context* context_with(const std::vector<Literal>& core, bool create);
  std::size_t context_count() const { return contexts_.size(); }
  std::size_t query_count() const { return contexts_.size() - by_core_.size(); }

  // The terms fi(x) that the restriction adds to those of its family, from `first` up to `end`. They are numbered when
  // first needed.
  struct Witnesses {
    std::uint32_t first;
    std::uint32_t end;
  };
  Witnesses own_witnesses_of(const AtLeast& restriction);
  std::vector<Term> witnesses_of(const AtLeast& restriction);
  const AtLeast& restriction_of(Term f) const { return *restrictions_[index(f) - first_successor]; }
  // Every clause that mentions f(x) has this literal, unless the trigger is a fact: f(x) exists only under its trigger.
  Literal guard(Term f) const { return Literal::atom(restriction_of(f).trigger, x).wanted(); }
  // Whether f(x) may exist, and no other term stands for it.
  bool is_needed(const Context& context, Term f) const {
    return !context.successors.at(f).is_replaced && !context.knows(guard(f), true);
  }

  // A rule writes its conclusion here, in any order, and then calls conclude().
  std::vector<Literal>& draft(std::initializer_list<Literal> literals = {});
  // Adds all but one literal of a premise to the draft.
  void carry(const Clause& premise, Literal except);
  // Adds the premise R(x,t) to the draft, as wanted.
  void want_neighbour(Role role, Term term);
  // Adds the draft to the context, unless it is redundant there.
  void conclude(Context& context, Rule rule);

  void count(Rule rule) { ++applications_[static_cast<std::size_t>(rule)]; }
  std::uint64_t applications(Rule rule) const { return applications_[static_cast<std::size_t>(rule)]; }
  std::uint64_t clause_count() const { return clause_count_; }

  const ClauseIndex& ontology;
  const Setting& setting;
  Budget budget;
  Agenda agenda;

 private:
  Context& add_context(std::vector<Literal> core);
  bool is_unit(std::span<const Literal> literals) const;

  std::deque<Context> contexts_;
  absl::flat_hash_map<std::vector<Literal>, Context*> by_core_;
  std::vector<Witnesses> witnesses_;          // By restriction. Empty until they are numbered.
  std::vector<const AtLeast*> restrictions_;  // By function symbol.

  std::vector<Literal> draft_;
  Arena<Literal> literals_;
  Arena<Clause> clauses_;
  std::uint64_t clause_count_ = 0;
  std::array<std::uint64_t, rule_count> applications_{};
};

}  // namespace sequoia::saturation::general
