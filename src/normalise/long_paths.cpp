#include "normalise/long_paths.hpp"

#include <set>

#include "normalise/chain_elimination.hpp"
#include "normalise/clause_builder.hpp"
#include "support/sorted.hpp"

namespace sequoia::normalise {
namespace {

using Letters = std::set<Role>;

// A new start, a copy of each state for after one step, and another for after more.
Automaton without_single_edges(const Automaton& paths) {
  const auto count = static_cast<Automaton::State>(paths.size());
  Automaton result;
  const auto add_copy = [&](Automaton::State original, bool is_final, Automaton::State targets) {
    const Automaton::State copy = result.add_state(is_final);
    for (const auto& [role, target] : paths.transitions[original])
      result.transitions[copy].push_back({role, targets + target});
  };
  add_copy(Automaton::start, false, 1);
  for (Automaton::State state = 0; state < count; ++state) add_copy(state, false, 1 + count);
  for (Automaton::State state = 0; state < count; ++state) add_copy(state, paths.final[state], 1 + count);
  return result;
}

class LongPaths {
 public:
  LongPaths(RoleAutomata& automata, clauses::ClauseSet& out) : automata_(automata), out_(out) {}

  bool forbid(std::span<const Role> tested_loops) {
    for (const clauses::Restriction& bound : out_.at_most) {
      if (automata_.is_simple(bound.role)) continue;
      const Concept far = fresh_concept(out_);
      add_implication(out_, {far, bound.filler}, {});
      add_universal({bound.trigger, bound.role, far}, without_single_edges(paths_of(bound.role)), automata_.limits(),
                    out_);
    }
    // A longer path breaks the others only as a part of a walk that returns to its start.
    std::set<Letters> walks;
    for (const Role role : tested_loops) {
      if (!automata_.is_simple(role)) walks.insert(letters_of({role}));
    }
    for (const auto& [first, second] : out_.disjoint_roles) {
      if (!automata_.is_simple(first) || !automata_.is_simple(second))
        walks.insert(letters_of({first, inverse(second)}));
    }
    if (!walks.empty() && out_.individuals.size() > automata_.limits().bracketed_individuals) return false;
    for (const Letters& letters : walks) forbid_cycles(letters);
    return is_exact_;
  }

 private:
  const Automaton& paths_of(Role role) {
    const Automaton& paths = automata_.automaton(role);
    is_exact_ &= automata_.is_exact(role);
    return paths;
  }

  Letters letters_of(std::initializer_list<Role> roles) {
    Letters letters;
    for (const Role role : roles) {
      letters.insert(role);
      if (automata_.is_simple(role)) continue;
      for (const auto& steps : paths_of(role).transitions) {
        for (const Automaton::Transition step : steps) letters.insert(step.role);
      }
    }
    return letters;
  }

  // Any model unfolds into trees around its individuals and what the nominals count. A walk in a tree returns only by
  // taking an edge straight back, so any other cycle passes one of those elements.
  void forbid_cycles(const Letters& letters) {
    for (const Role first : letters) {
      for (const Role second : letters) {
        if (first <= second) out_.disjoint_roles.emplace_back(first, inverse(second));
      }
    }
    std::vector<Concept> nominals;
    for (const clauses::Individual& individual : out_.individuals) {
      add_implication(out_, {individual.nominal, reached_from({&individual.nominal, 1}, letters)}, {});
      if (individual.in_class_axioms) nominals.push_back(individual.nominal);
    }
    Letters counted;
    for (const clauses::Restriction& bound : out_.at_most) {
      if (!out_.leads_to_values[index(bound.role)]) counted.insert(bound.role);
    }
    if (nominals.empty() || counted.empty()) return;
    const Concept unique = reached_from(nominals, counted);
    for (const Role letter : letters) out_.universals.push_back({unique, letter, clauses::bottom});
  }

  // A concept that holds one or more steps away.
  Concept reached_from(std::span<const Concept> starts, const Letters& letters) {
    const Concept reached = fresh_concept(out_);
    for (const Role letter : letters) {
      for (const Concept start : starts) out_.universals.push_back({start, letter, reached});
      out_.universals.push_back({reached, letter, reached});
    }
    return reached;
  }

  RoleAutomata& automata_;
  clauses::ClauseSet& out_;
  bool is_exact_ = true;
};

}  // namespace

bool forbid_long_paths(std::span<const Role> tested_loops, RoleAutomata& automata, clauses::ClauseSet& out) {
  return LongPaths(automata, out).forbid(tested_loops);
}

}  // namespace sequoia::normalise
