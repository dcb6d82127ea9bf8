// The values of the rigid concepts, which say what holds for the individuals.
//
// It is a clause-learning SAT solver that repairs one assignment instead of building it anew: a variable keeps its
// value unless the search sets it. So a repair costs as much as the change that it makes, however many individuals
// there are. One that meets many conflicts is handed to a full SAT solver.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/complete_solver.hpp"
#include "search/literal.hpp"
#include "support/growing_lists.hpp"

namespace sequoia::search {

class World {
 public:
  explicit World(std::size_t patience = 20) : patience_(patience) {}

  void add_variable(Literal initially_true);
  // The next repair satisfies it.
  void add_clause(Literals clause);
  // Satisfies all clauses, and the goal unless it is none<Literal>. On failure, the values stay as they were.
  bool repair(Literal goal);

  // The literals that the last repair made true.
  std::span<const Literal> changes() const { return changes_; }
  // Whether the clauses fail even without a goal.
  bool is_contradictory() const { return contradictory_; }

  std::uint64_t conflicts() const { return conflicts_; }

 private:
  static constexpr std::uint32_t no_clause = UINT32_MAX;

  struct Variable {
    Literal current = none<Literal>;
    Literal assigned = none<Literal>;
    std::uint32_t reason = no_clause;
    std::uint32_t level = 0;
    bool seen = false;
  };
  struct Level {
    std::size_t trail_size;
    std::size_t violated_size;
    std::size_t next_violated;
  };

  std::uint32_t store(std::span<const Literal> clause);
  std::optional<Literals> search_locally(Literal goal);
  std::optional<Literals> search_completely(Literal goal);
  void forget_learned(std::size_t kept);
  std::uint32_t propagate();
  bool examine(std::uint32_t clause);
  Literal next_choice();
  void learn(std::uint32_t conflict);
  void assign(Literal literal, std::uint32_t reason);
  void backtrack(std::size_t level);
  Variable& variable(Literal literal) { return variables_[index(concept_of(literal))]; }

  std::size_t patience_;  // Conflicts in one repair.
  std::optional<CompleteSolver> complete_;
  std::size_t clauses_handed_over_ = 0;

  std::vector<Variable> variables_;
  Arena<Literal> literals_;
  std::vector<std::span<const Literal>> clauses_;
  GrowingLists<std::uint32_t> occurrences_;
  std::vector<std::uint32_t> added_;  // Since the last successful repair.

  Literals trail_;  // Of the variables that were set since the last successful repair.
  std::vector<Level> levels_;
  std::vector<std::uint32_t> violated_;
  std::size_t next_propagation_ = 0;
  std::size_t next_violated_ = 0;
  Literals changes_;
  bool contradictory_ = false;
  std::uint64_t conflicts_ = 0;
};

}  // namespace sequoia::search
