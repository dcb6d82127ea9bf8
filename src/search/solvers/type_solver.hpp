// Finds a type: a set of concepts that one element can have, as far as the clauses over x alone can tell.
//
// It is a clause-learning SAT solver whose work follows the size of the type, not that of the ontology. A concept is
// false unless something makes it true, so only a disjunction whose body holds is ever decided, and Horn clauses
// propagate only forwards.
//
// A rigid concept has one value for all elements. To the search it is a constant, which it never watches or
// assigns, but keeps in what it learns. Only set_rigid() changes one, between calls.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "search/solvers/literal.hpp"
#include "support/growing_lists.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace sequoia::search {

class TypeSolver {
 public:
  // Concepts that are known to follow from one. They save rediscovering what saturation has derived.
  using Consequences = std::function<std::span<const Concept>(Concept)>;

  TypeSolver(std::uint32_t concept_count, Consequences consequences, const Limits& limits = {});

  Concept add_concept();
  Concept add_rigid_concept(bool value);
  void set_rigid(Literal literal);
  // It has a negative literal that is not rigid.
  void add_clause(Literals clause);
  // The same for the most common kind.
  void add_implication(Concept body, Concept head);
  void add_disjoint_group(std::span<const Concept> members);

  // Of the heads of a disjunction, the cheapest is tried first.
  void set_cost(Concept name, std::uint8_t cost) { variables_[index(name)].cost = cost; }

  // For a concept that few types have, such as a nominal. Other types do not pay for its clauses.
  void set_rare(Concept name) { variables_[index(name)].rare = true; }

  // Afterwards either type() or cores() is valid. The wishes are the first choices, as far as they can hold.
  bool solve(std::span<const Literal> assumptions, std::span<const Literal> wishes = {});
  // Sorted, and without rigid concepts.
  const std::vector<Concept>& type() const { return type_; }
  // Sets of assumptions and literals of the world that cannot hold together. There is one for each assumption that the
  // positive ones refute outright.
  const std::vector<Literals>& cores() const { return cores_; }

  std::span<const Concept> known_consequences(Concept name) const { return consequences_(name); }
  // What propagation derives from the assumptions without the help of the world.
  std::vector<Concept> implied(std::span<const Literal> assumptions);

  bool is_rigid(Concept name) const { return variables_[index(name)].rigid; }
  // False for a literal that is not rigid.
  bool holds_in_world(Literal literal) const { return is_rigid(concept_of(literal)) && is_true(literal); }
  std::uint64_t conflicts() const { return conflicts_; }

  // If set, it sees each clause in which a head is chosen, and those of each conflict.
  enum class Event : std::uint8_t { choice, conflict };
  std::function<void(Event, std::span<const Literal>)> on_event;
  const Progress* progress = nullptr;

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
    bool rare = false;
    bool rigid = false;

    bool seen = false;
  };
  // What to look at when a literal becomes true. An ordinary solver has only `two_way` watches, under which every type
  // would pay for the whole ontology. The others work forwards, from the concepts that a type has.
  //
  //   kind         for             waits for                   and then
  //   implication  A → B           A                           assigns B
  //   rule         A ∧ B → C ∨ D   one body atom that is not   moves to another, or else assigns the only head that is
  //                                true yet                    left, or else lists the rule for a choice
  //   two_way      any clause      two literals that are not   moves to another, or else assigns the second. It is for
  //                                false yet                   learned clauses and for rules with several heads
  //   group        A, B, C differ  each member                 finds a conflict if another member holds
  struct Watch {
    enum Kind : std::uint32_t { implication, rule, two_way, group };
    Literal other;              // If it is true, there is nothing to do.
    std::uint32_t target : 30;  // The clause or the group.
    Kind kind : 2;
  };
  enum class Visit : std::uint8_t { stays, leaves, conflict };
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
    std::uint32_t next_wish;
  };

  // type_solver.cpp
  std::uint32_t store(std::span<const Literal> clause);
  void watch_both_ways(Literals clause);
  bool search(std::span<const Literal> assumptions, std::span<const Literal> wishes, Mode mode);
  Literal next_wish(std::span<const Literal> wishes);
  Literal next_choice();
  Literal most_active_choice();

  // propagation.cpp
  bool propagate();
  bool import_consequences(Literal literal);
  bool visit_watches(Literal literal);
  Visit visit(Literal literal, Watch& watch);
  Visit visit_rule(const Watch& watch);
  Visit visit_two_way(Literal falsified, Watch& watch);
  Visit visit_group(Literal member, std::uint32_t group);
  Visit conclude(Literal literal, Reason reason) { return imply(literal, reason) ? Visit::stays : Visit::conflict; }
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
  std::uint64_t easy_conflicts_;
  std::uint64_t remembered_calls_;

  Literals trail_;
  std::vector<Level> levels_;
  std::vector<std::uint32_t> active_;  // The disjunctions whose bodies hold.
  std::uint32_t next_propagation_ = 0;
  std::uint32_t next_active_ = 0;
  std::uint32_t next_assumption_ = 0;
  std::uint32_t next_wish_ = 0;

  Literals conflict_;
  Literals learned_;
  std::vector<Passing> passing_;
  std::deque<std::uint32_t> remembered_;  // The other learned clauses. The oldest that was not used lately goes first.
  std::vector<bool> was_used_;
  std::size_t memory_;
  float bump_ = 1;
  std::uint64_t conflicts_before_call_ = 0;
  std::vector<Concept> type_;
  std::vector<Literals> cores_;

  std::uint64_t conflicts_ = 0;
};

}  // namespace sequoia::search
