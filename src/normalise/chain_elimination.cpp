#include "normalise/chain_elimination.hpp"

#include <algorithm>

#include "normalise/clause_builder.hpp"
#include "support/sorted.hpp"

namespace sequoia::normalise {
namespace {

using State = Automaton::State;

bool returns_to_start(const Automaton& automaton) {
  return std::ranges::any_of(automaton.transitions, [](const auto& steps) {
    return std::ranges::count(steps, Automaton::start, &Automaton::Transition::target) > 0;
  });
}

class Instance {
 public:
  Instance(const PendingUniversal& universal, const Automaton& automaton, const Limits& limits, clauses::ClauseSet& out)
      : universal_(universal),
        automaton_(automaton),
        limits_(limits),
        out_(out),
        names_(automaton.size(), none<Concept>),
        target_is_a_state_(universal.private_target && std::ranges::count(automaton.final, true) == 1) {}

  void emit() {
    Concept first = universal_.source;
    if (first != clauses::top && !universal_.private_source && returns_to_start(automaton_)) {
      first = fresh_concept(out_);
      add_implication(out_, {universal_.source}, {first});
    }
    names_[Automaton::start] = first;
    for (todo_ = {Automaton::start}; !todo_.empty();) {
      const State state = todo_.back();
      todo_.pop_back();
      for (const Automaton::Transition step : automaton_.transitions[state]) {
        const Concept next = name_of(step.target);
        if (next != clauses::top) out_.universals.push_back({names_[state], step.role, next});
      }
    }
  }

 private:
  Concept name_of(State state) {
    Concept& name = names_[state];
    if (name != none<Concept>) return name;
    const bool is_final = automaton_.final[state];
    // For a domain or a range the start state holds everywhere, so a state that leads nowhere else can be forgotten.
    if (automaton_.transitions[state].empty() ||
        (universal_.source == clauses::top && is_covered_by_start(automaton_, state, out_, limits_.automaton_growth))) {
      return name = is_final ? universal_.target : clauses::top;
    }
    todo_.push_back(state);
    if (is_final && target_is_a_state_) return name = universal_.target;
    name = fresh_concept(out_);
    if (is_final) add_implication(out_, {name}, {universal_.target});
    return name;
  }

  const PendingUniversal& universal_;
  const Automaton& automaton_;
  const Limits& limits_;
  clauses::ClauseSet& out_;
  std::vector<Concept> names_;
  std::vector<State> todo_;
  bool target_is_a_state_;
};

}  // namespace

void add_universal(const PendingUniversal& universal, const Automaton& automaton, const Limits& limits,
                   clauses::ClauseSet& out) {
  Instance(universal, automaton, limits, out).emit();
}

std::vector<Role> eliminate_chains(std::span<const PendingUniversal> universals, RoleAutomata& automata,
                                   clauses::ClauseSet& out) {
  std::vector<Role> inexact;
  for (const PendingUniversal& universal : universals) {
    if (automata.is_simple(universal.role)) {
      out.universals.push_back({universal.source, universal.role, universal.target});
      continue;
    }
    add_universal(universal, automata.automaton(universal.role), automata.limits(), out);
    if (!automata.is_exact(universal.role)) inexact.push_back(universal.role);
  }
  sort_unique(inexact);
  return inexact;
}

}  // namespace sequoia::normalise
