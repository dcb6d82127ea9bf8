// Finds a type: a set of concepts that one element can have, as far as the clauses over x alone can tell.
//
// It is a clause-learning SAT solver whose work follows the size of the type, not that of the ontology. A concept is
// false unless something makes it true, so only a disjunction whose body holds is ever decided, and Horn clauses
// propagate only forwards.
//
// A rigid concept has one value for all elements. To the search it is a constant, which it never watches or
// assigns, but keeps in what it learns. Only change_world() changes one.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "search/literal.hpp"
#include "search/world.hpp"
#include "support/growing_lists.hpp"

namespace sequoia::search {

class TypeSolver {
 public:
  // Concepts that are known to follow from one. They save rediscovering what saturation has derived.
  using Consequences = std::function<std::span<const Concept>(Concept)>;

  TypeSolver(std::uint32_t concept_count, Consequences consequences);

  Concept add_concept();
  Concept add_rigid_concept(bool preferred);
  // It has a negative literal that is not rigid.
  void add_clause(Literals clause);
  void add_disjoint_group(std::span<const Concept> members);

  // Of the heads of a disjunction, the cheapest is tried first.
  void set_cost(Concept name, std::uint8_t cost) { variables_[index(name)].cost = cost; }
  void set_avoided(Concept name, bool avoided) { variables_[index(name)].avoided = avoided; }

  // For a concept that few types have, such as a nominal. Other types do not pay for its clauses.
  void set_rare(Concept name) { variables_[index(name)].rare = true; }

  // Afterwards either type() or cores() is valid.
  bool solve(std::span<const Literal> assumptions);
  // Sorted, and without rigid concepts.
  const std::vector<Concept>& type() const { return type_; }
  // Sets of assumptions and literals of the world that cannot hold together. There is one for each assumption that the
  // positive ones refute outright.
  const std::vector<Literals>& cores() const { return cores_; }

  // Leaves every world that agrees with one of the cores, for good if the goal is none<Literal>, and otherwise whenever
  // that rigid literal is the goal. False if no world is left.
  bool change_world(std::span<const Literals> cores, Literal goal);
  // What propagation derives from the assumptions without the help of the world.
  std::vector<Concept> implied(std::span<const Literal> assumptions);

  bool is_rigid(Concept name) const { return variables_[index(name)].rigid; }
  bool holds_in_world(Literal rigid) const { return is_true(rigid); }
  // Whether the clauses rule out every world.
  bool is_contradictory() const { return world_.is_contradictory(); }
  std::uint64_t world_conflicts() const { return world_.conflicts(); }
  std::uint64_t conflicts() const { return conflicts_; }

 private:
  enum class Value : std::uint8_t { unset, yes, no };
  enum class Mode { whole_type, no_choices };

  // What follows from the world alone is assigned at this level, and forgotten after each call.
  static constexpr std::uint32_t world_level = 1;

  // Why a literal is true: a decision, another literal, or a clause.
  struct Reason {
    enum Kind : std::uint8_t { decision, implied, imported, clause } kind = decision;
    std::uint32_t source = 0;
  };
  struct Variable {
    Reason reason;
    std::uint32_t level = 0;
    float activity = 0;  // How much it took part in recent conflicts.
    std::uint8_t cost = 0;
    bool avoided = false;
    bool rare = false;
    bool rigid = false;

    bool seen = false;
  };
  // What to look at when a literal becomes true.
  struct Watch {
    enum Kind : std::uint32_t {
      implication,  // `other` follows.
      body,         // One body atom of a rule.
      pair,         // One of the two watched literals of a clause is now false.
      group,
    };
    Literal other;
    std::uint32_t target : 30;
    Kind kind : 2;
  };
  // A learned clause about a rare concept. After the call it becomes a rule, unless it repeats one.
  struct Passing {
    std::uint32_t clause;
    bool is_new;
  };
  struct Level {
    std::uint32_t trail_size;
    std::uint32_t active_size;
    std::uint32_t next_active;

    std::uint32_t next_assumption;
  };

  // type_solver.cpp
  std::uint32_t store(std::span<const Literal> clause);
  void watch_pair(Literals clause);
  bool search(std::span<const Literal> assumptions, Mode mode);
  void set_rigid(Literal literal);
  Literal next_choice();
  Literal most_active_choice();

  // propagation.cpp
  bool propagate();
  bool import_consequences(Literal literal);
  bool visit_watches(Literal literal);
  bool visit_body(Watch& watch, bool& keep);
  bool visit_pair(Literal falsified, Watch& watch, bool& keep);
  bool imply(Literal literal, Reason reason);
  void assign(Literal literal, Reason reason);
  void open_level();
  void backtrack(std::uint32_t level);

  // learning.cpp
  void learn_from_conflict();
  void minimise_learned();
  void age_activities();
  void assert_learned(bool is_new);
  void retire_learned_clauses();
  Literals core_of(Literal refuted);
  std::span<const Literal> antecedents(Concept name, Literal& storage);

  bool is_true(Literal literal) const { return values_[index(literal)] == Value::yes; }
  bool is_false(Literal literal) const { return values_[index(literal)] == Value::no; }
  Variable& variable(Literal literal) { return variables_[index(concept_of(literal))]; }
  std::uint32_t level() const { return static_cast<std::uint32_t>(levels_.size()); }

  Consequences consequences_;
  std::uint32_t original_concepts_;
  std::vector<Value> values_;
  std::vector<Variable> variables_;
  GrowingLists<Watch> watches_;
  Arena<Literal> literals_;
  std::vector<std::span<Literal>> clauses_;
  std::vector<Concept> group_holders_;
  World world_;

  Literals trail_;
  std::vector<Level> levels_;
  std::vector<std::uint32_t> active_;  // The disjunctions whose bodies hold.
  std::uint32_t next_propagation_ = 0;
  std::uint32_t next_active_ = 0;

  std::uint32_t next_assumption_ = 0;

  Literals conflict_;
  Literals learned_;
  std::vector<Passing> passing_;
  std::deque<std::uint32_t> remembered_;  // The other learned clauses. The oldest that was not used lately goes first.
  std::vector<bool> was_used_;
  std::size_t memory_ = 200;
  float bump_ = 1;
  std::uint64_t conflicts_before_call_ = 0;
  std::vector<Concept> type_;
  std::vector<Literals> cores_;

  std::uint64_t conflicts_ = 0;
};

}  // namespace sequoia::search
