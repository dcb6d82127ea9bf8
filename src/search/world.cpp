#include "search/world.hpp"

#include <algorithm>
#include <utility>

#include "support/sorted.hpp"

namespace sequoia::search {

void World::add_variable(Literal initially_true) {
  variables_.resize(std::max<std::size_t>(variables_.size(), index(concept_of(initially_true)) + 1));
  occurrences_.resize(variables_.size() * 2);
  variable(initially_true).current = initially_true;
}

void World::add_clause(Literals clause) {
  sort_unique(clause);
  added_.push_back(store(clause));
}

std::uint32_t World::store(std::span<const Literal> clause) {
  const auto id = static_cast<std::uint32_t>(clauses_.size());
  clauses_.emplace_back(literals_.copy(clause));
  for (const Literal literal : clause) occurrences_.push(index(literal), id);
  return id;
}

bool World::repair(Literal goal) {
  changes_.clear();
  for (const std::uint32_t clause : added_) contradictory_ |= !examine(clause);
  const std::size_t given = clauses_.size();
  const std::uint64_t conflicts_before = conflicts_;
  std::optional<Literals> values = search_locally(goal);
  backtrack(0);
  forget_learned(given);
  if (conflicts_ - conflicts_before > patience_ && !contradictory_) values = search_completely(goal);
  if (!values) return false;

  for (const Literal literal : *values) {
    if (std::exchange(variable(literal).current, literal) != literal) changes_.push_back(literal);
  }
  // What is assigned at level 0 stays so for ever.
  trail_.clear();
  violated_.clear();
  added_.clear();
  next_propagation_ = next_violated_ = 0;
  return true;
}

std::optional<Literals> World::search_locally(Literal goal) {
  for (const std::uint64_t last = conflicts_ + patience_; !contradictory_ && conflicts_ <= last;) {
    if (const std::uint32_t conflict = propagate(); conflict != no_clause) {
      learn(conflict);
      continue;
    }
    if (goal != none<Literal> && variable(goal).assigned == ~goal) break;
    const Literal decision = goal != none<Literal> && variable(goal).assigned != goal ? goal : next_choice();
    if (decision == none<Literal>) return trail_;
    levels_.push_back({trail_.size(), violated_.size(), next_violated_});
    assign(decision, no_clause);
  }
  return std::nullopt;
}

std::optional<Literals> World::search_completely(Literal goal) {
  if (!complete_) complete_.emplace();
  for (; clauses_handed_over_ < clauses_.size(); ++clauses_handed_over_)
    complete_->add_clause(clauses_[clauses_handed_over_]);
  std::optional<Literals> values =
      complete_->solve(goal, [&](Concept name) { return variables_[index(name)].current; });
  contradictory_ = !values && goal == none<Literal>;
  return values;
}

// They would slow down every later repair, and the complete solver keeps its own.
void World::forget_learned(std::size_t kept) {
  for (; clauses_.size() > kept; clauses_.pop_back()) {
    for (const Literal literal : clauses_.back())
      occurrences_.truncate(index(literal), occurrences_[index(literal)].size() - 1);
  }
  std::erase_if(violated_, [&](std::uint32_t clause) { return clause >= kept; });
  next_violated_ = 0;
}

std::uint32_t World::propagate() {
  while (next_propagation_ < trail_.size()) {
    for (const std::uint32_t clause : occurrences_[index(~trail_[next_propagation_++])]) {
      if (!examine(clause)) return clause;
    }
  }
  return no_clause;
}

// Propagates the clause if it is unit, and notes it if the current values violate it. False means a conflict.
bool World::examine(std::uint32_t clause) {
  std::size_t unassigned = 0;
  Literal last = none<Literal>;
  bool holds_now = false;
  for (const Literal literal : clauses_[clause]) {
    const Variable& entry = variable(literal);
    if (entry.assigned == literal) return true;
    if (entry.assigned != none<Literal>) continue;
    ++unassigned;
    last = literal;
    holds_now |= entry.current == literal;
  }
  if (unassigned == 1) assign(last, clause);
  if (unassigned > 1 && !holds_now) violated_.push_back(clause);
  return unassigned > 0;
}

// The newest variable has the least built on it.
Literal World::next_choice() {
  for (; next_violated_ < violated_.size(); ++next_violated_) {
    const std::span<const Literal> clause = clauses_[violated_[next_violated_]];
    if (std::ranges::any_of(clause, [&](Literal literal) { return variable(literal).assigned == literal; })) continue;
    return *std::find_if(clause.rbegin(), clause.rend(),
                         [&](Literal literal) { return variable(literal).assigned == none<Literal>; });
  }
  return none<Literal>;
}

void World::learn(std::uint32_t conflict) {
  ++conflicts_;
  if (levels_.empty()) {
    contradictory_ = true;
    return;
  }
  Literals learned;
  std::size_t unresolved = 0;
  std::size_t position = trail_.size();
  Literal pivot = none<Literal>;
  for (std::uint32_t clause = conflict; pivot == none<Literal> || unresolved > 0; clause = variable(pivot).reason) {
    for (const Literal literal : clauses_[clause]) {
      Variable& entry = variable(literal);
      if (literal == pivot || entry.level == 0 || std::exchange(entry.seen, true)) continue;
      entry.level == levels_.size() ? static_cast<void>(++unresolved) : learned.push_back(literal);
    }
    while (!variable(trail_[--position]).seen) {
    }
    pivot = trail_[position];
    variable(pivot).seen = false;
    --unresolved;
  }
  std::uint32_t level = 0;
  for (const Literal literal : learned) {
    variable(literal).seen = false;
    level = std::max(level, variable(literal).level);
  }
  backtrack(level);
  learned.push_back(~pivot);
  std::ranges::sort(learned);
  assign(~pivot, store(learned));
}

void World::assign(Literal literal, std::uint32_t reason) {
  Variable& entry = variable(literal);
  entry.assigned = literal;
  entry.reason = reason;
  entry.level = static_cast<std::uint32_t>(levels_.size());
  trail_.push_back(literal);
}

void World::backtrack(std::size_t level) {
  if (level >= levels_.size()) return;
  const Level kept = levels_[level];
  for (const Literal literal : std::span(trail_).subspan(kept.trail_size)) variable(literal).assigned = none<Literal>;
  trail_.resize(kept.trail_size);
  violated_.resize(kept.violated_size);
  levels_.resize(level);
  next_propagation_ = kept.trail_size;
  next_violated_ = kept.next_violated;
}

}  // namespace sequoia::search
