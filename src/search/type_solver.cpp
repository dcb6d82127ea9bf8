#include "search/type_solver.hpp"

#include <algorithm>
#include <cassert>

#include "support/sorted.hpp"

namespace sequoia::search {

TypeSolver::TypeSolver(std::uint32_t concept_count, Consequences consequences)
    : consequences_(std::move(consequences)),
      original_concepts_(concept_count),
      values_(std::size_t{concept_count} * 2),
      variables_(concept_count) {
  watches_.resize(values_.size());
  assign(negative(clauses::bottom), {});
}

Concept TypeSolver::add_concept() {
  variables_.emplace_back();
  values_.resize(variables_.size() * 2);
  watches_.resize(values_.size());
  return id_at<Concept>(variables_.size() - 1);
}

Concept TypeSolver::add_rigid_concept(bool preferred) {
  rigid_.push_back(add_concept());
  variables_.back().rigid = true;
  variables_.back().phase = preferred;
  return rigid_.back();
}

std::uint32_t TypeSolver::store(std::span<const Literal> clause) {
  clauses_.push_back(literals_.copy(clause));
  return static_cast<std::uint32_t>(clauses_.size() - 1);
}

void TypeSolver::add_clause(Literals clause) {
  sort_unique(clause);
  if (std::ranges::adjacent_find(clause, [](Literal a, Literal b) { return a == ~b; }) != clause.end()) return;
  std::erase(clause, positive(clauses::bottom));
  // Bodies come first, so the last literal of a Horn clause is its head.
  std::ranges::sort(clause, {}, [](Literal literal) { return std::pair(!is_negative(literal), literal); });
  const std::span heads(std::ranges::partition_point(clause, is_negative), clause.end());
  const auto trigger = std::find_if(clause.rbegin(), clause.rend(),
                                    [&](Literal atom) { return is_negative(atom) && !variable(atom).rigid; });
  if (trigger == clause.rend() || clause.size() == 1 || (clause.size() == 2 && heads.empty())) {
    return watch_pair(std::move(clause));
  }
  if (clause.size() == 2) return watches_.push(index(~clause[0]), {clause[1], 0, Watch::implication});

  const Literal blocker = heads.empty() ? positive(clauses::bottom) : heads.front();
  watches_.push(index(~*trigger), {blocker, store(clause), Watch::body});
  if (heads.size() > 1) watch_pair({clause.rbegin(), clause.rend()});
}

// Watches a clause in both directions, from a state in which only the world is assigned.
void TypeSolver::watch_pair(Literals clause) {
  const auto is_open = [&](Literal literal) { return !is_false(literal); };
  while (level() > 0 && std::ranges::count_if(clause, is_open) < 2) {
    std::uint32_t highest = 1;
    for (const Literal literal : clause) highest = std::max(highest, is_false(literal) ? variable(literal).level : 0);
    backtrack(highest - 1);
  }
  std::erase_if(clause, [&](Literal literal) { return is_false(literal) && variable(literal).level == 0; });
  std::ranges::stable_partition(clause, is_open);
  if (clause.empty()) {
    contradictory_ = true;
  } else if (clause.size() == 1) {
    if (!is_true(clause[0])) assign(clause[0], {});
  } else {
    const std::uint32_t id = clause.size() == 2 ? 0 : store(clause);
    const Watch::Kind kind = clause.size() == 2 ? Watch::implication : Watch::pair;
    watches_.push(index(~clause[0]), {clause[1], id, kind});
    watches_.push(index(~clause[1]), {clause[0], id, kind});
  }
}

void TypeSolver::add_disjoint_group(std::span<const Concept> members) {
  const auto group = static_cast<std::uint32_t>(group_holders_.size());
  group_holders_.push_back(clauses::bottom);
  for (const Concept member : members) {
    watches_.push(index(positive(member)), {positive(clauses::bottom), group, Watch::group});
  }
}

bool TypeSolver::solve(std::span<const Literal> assumptions) {
  const bool satisfiable = search(assumptions, Mode::fixed_world);
  type_.clear();
  if (satisfiable && world_level_ < level()) {
    for (const Literal literal : std::span(trail_).subspan(levels_[world_level_].trail_size)) {
      if (!is_negative(literal)) type_.push_back(concept_of(literal));
    }
    std::ranges::sort(type_);
  }
  leave_assumptions();
  return satisfiable;
}

bool TypeSolver::choose_world(std::span<const Literal> assumptions) {
  backtrack(0);
  const bool satisfiable = search(assumptions, Mode::free_world);
  if (satisfiable) {
    for (const Concept name : rigid_) variables_[index(name)].phase = is_true(positive(name));
  }
  backtrack(0);
  leave_assumptions();
  return satisfiable;
}

std::vector<Concept> TypeSolver::implied(std::span<const Literal> assumptions) {
  std::vector<Concept> result;
  if (search(assumptions, Mode::no_choices) && world_level_ < level()) {
    // `seen` marks what rests on the assumptions alone.
    const std::span<const Literal> derived = std::span(trail_).subspan(levels_[world_level_].trail_size);
    for (const Literal literal : derived) {
      Literal storage{};
      const auto is_firm = [&](Literal cause) {
        return cause == literal || variable(cause).seen || variable(cause).level == 0;
      };
      variable(literal).seen =
          world_level_ == 0 || std::ranges::all_of(antecedents(concept_of(literal), storage), is_firm);
      if (variable(literal).seen && !is_negative(literal)) result.push_back(concept_of(literal));
    }
    for (const Literal literal : derived) variable(literal).seen = false;
  }
  leave_assumptions();
  return result;
}

void TypeSolver::leave_assumptions() {
  backtrack(world_level_);
  next_assumption_ = 0;
}

bool TypeSolver::search(std::span<const Literal> assumptions, Mode mode) {
  cores_.clear();
  while (!contradictory_) {
    if (!propagate()) {
      learn_from_conflict();
      continue;
    }
    if (mode != Mode::free_world && level() == world_level_) {
      if (const Literal rigid = next_rigid_decision(); rigid != none<Literal>) {
        decide(rigid);
        ++world_level_;
        continue;
      }
    }
    while (next_assumption_ < assumptions.size() && is_true(assumptions[next_assumption_])) ++next_assumption_;
    Literal decision = next_assumption_ < assumptions.size() ? assumptions[next_assumption_] : none<Literal>;
    if (decision != none<Literal> && is_false(decision)) {
      for (const Literal assumption : assumptions.subspan(next_assumption_)) {
        if (is_false(assumption)) cores_.push_back(core_of(assumption));
      }
      return false;
    }
    if (decision == none<Literal> && mode == Mode::free_world) decision = next_rigid_decision();
    if (decision == none<Literal> && mode != Mode::no_choices) decision = next_choice();
    if (decision == none<Literal>) return true;
    decide(decision);
  }
  cores_.emplace_back();
  return false;
}

Literal TypeSolver::next_rigid_decision() {
  for (; next_rigid_ < rigid_.size(); ++next_rigid_) {
    const Literal literal = positive(rigid_[next_rigid_]);
    if (values_[index(literal)] == Value::unset) return variable(literal).phase ? literal : ~literal;
    if (level() == world_level_) variable(literal).phase = is_true(literal);
  }
  return none<Literal>;
}

Literal TypeSolver::next_choice() {
  const auto rank = [&](Literal head) { return std::pair(variable(head).avoided, variable(head).cost); };
  for (; next_active_ < active_.size(); ++next_active_) {
    const std::span<const Literal> clause = clauses_[active_[next_active_]];
    if (std::ranges::any_of(clause, [&](Literal literal) { return is_true(literal); })) continue;
    Literal best = none<Literal>;
    for (const Literal head : clause) {
      if (!is_false(head) && (best == none<Literal> || rank(head) < rank(best))) best = head;
    }
    assert(best != none<Literal>);
    return best;
  }
  return none<Literal>;
}

}  // namespace sequoia::search
