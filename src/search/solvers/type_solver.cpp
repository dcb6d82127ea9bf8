#include "search/solvers/type_solver.hpp"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <cassert>

#include "support/sorted.hpp"

namespace sequoia::search {

TypeSolver::TypeSolver(std::uint32_t concept_count, Consequences consequences, const Limits& limits)
    : consequences_(std::move(consequences)),
      original_concepts_(concept_count),
      values_(std::size_t{concept_count} * 2),
      variables_(concept_count),
      easy_conflicts_(limits.easy_conflicts),
      remembered_calls_(limits.remembered_calls),
      memory_(limits.remembered_clauses) {
  watches_.resize(values_.size());
  assign(negative(clauses::bottom), {});
}

Concept TypeSolver::add_concept() {
  variables_.emplace_back();
  values_.resize(variables_.size() * 2);
  watches_.resize(values_.size());
  return id_at<Concept>(variables_.size() - 1);
}

Concept TypeSolver::add_rigid_concept(bool value) {
  const Concept name = add_concept();
  const Literal literal = value ? positive(name) : negative(name);
  variable(literal).rigid = true;
  variable(literal).level = world_level;
  set_rigid(literal);
  return name;
}

void TypeSolver::set_rigid(Literal literal) {
  assert(variable(literal).rigid && level() == 0);
  values_[index(literal)] = Value::yes;
  values_[index(~literal)] = Value::no;
}

std::uint32_t TypeSolver::store(std::span<const Literal> clause) {
  clauses_.push_back(literals_.copy(clause));
  was_used_.push_back(false);
  return static_cast<std::uint32_t>(clauses_.size() - 1);
}

void TypeSolver::add_implication(Concept body, Concept head) {
  assert(!is_rigid(body) && !is_rigid(head) && head != clauses::bottom);
  watches_.push(index(positive(body)), {positive(head), 0, Watch::implication});
}

void TypeSolver::add_clause(Literals clause) {
  sort_unique(clause);
  if (std::ranges::adjacent_find(clause, [](Literal a, Literal b) { return a == ~b; }) != clause.end()) return;
  std::erase(clause, positive(clauses::bottom));
  // The body comes first, and ends with the atom that is best to watch.
  std::ranges::sort(clause, {}, [&](Literal literal) {
    return std::tuple(!is_negative(literal), !variable(literal).rigid, variable(literal).rare, literal);
  });
  absl::InlinedVector<Literal, 8> plain;
  std::copy_if(clause.rbegin(), clause.rend(), std::back_inserter(plain),
               [&](Literal l) { return !variable(l).rigid; });
  const auto trigger = std::ranges::find_if(plain, is_negative);
  assert(trigger != plain.end());
  const auto heads = trigger - plain.begin();

  if (clause.size() == 1) {
    if (!is_true(clause[0])) assign(clause[0], {});
  } else if (clause.size() == 2) {
    const Literal other = clause[0] == *trigger ? clause[1] : clause[0];
    watches_.push(index(~*trigger), {other, 0, Watch::implication});
    if (heads == 0 && plain.size() == 2 && variable(other).rare == variable(*trigger).rare) {
      watches_.push(index(~other), {*trigger, 0, Watch::implication});
    }
  } else {
    watches_.push(index(~*trigger), {positive(clauses::bottom), store(clause), Watch::rule});
    if (heads > 1) watch_both_ways(std::move(clause));
  }
}

// It starts with the heads.
void TypeSolver::watch_both_ways(Literals clause) {
  std::ranges::reverse(clause);
  const auto rest = std::stable_partition(clause.begin(), clause.end(),
                                          [&](Literal l) { return !variable(l).rigid && !is_false(l); });
  // With fewer than two open literals there is no head to choose, and the rule's watch does all.
  if (rest - clause.begin() < 2) return;
  const std::uint32_t id = store(clause);
  watches_.push(index(~clause[0]), {clause[1], id, Watch::two_way});
  watches_.push(index(~clause[1]), {clause[0], id, Watch::two_way});
}

void TypeSolver::add_disjoint_group(std::span<const Concept> members) {
  const auto group = static_cast<std::uint32_t>(group_holders_.size());
  group_holders_.push_back(clauses::bottom);
  for (const Concept member : members) {
    watches_.push(index(positive(member)), {positive(clauses::bottom), group, Watch::group});
  }
}

bool TypeSolver::solve(std::span<const Literal> assumptions, std::span<const Literal> wishes) {
  const bool satisfiable = search(assumptions, wishes, Mode::whole_type);
  type_.clear();
  if (satisfiable) {
    for (const Literal literal : std::span(trail_).subspan(levels_[0].trail_size)) {
      if (!is_negative(literal)) type_.push_back(concept_of(literal));
    }
    std::ranges::sort(type_);
  }
  backtrack(0);
  return satisfiable;
}

std::vector<Concept> TypeSolver::implied(std::span<const Literal> assumptions) {
  std::vector<Concept> result;
  if (search(assumptions, {}, Mode::no_choices)) {
    // `seen` marks what rests on the assumptions alone.
    const std::span<const Literal> derived = std::span(trail_).subspan(levels_[0].trail_size);
    for (const Literal literal : derived) {
      Literal storage{};
      const auto is_firm = [&](Literal cause) {
        return cause == literal || variable(cause).seen || variable(cause).level == 0;
      };
      variable(literal).seen = std::ranges::all_of(antecedents(concept_of(literal), storage), is_firm);
      if (variable(literal).seen && !is_negative(literal)) result.push_back(concept_of(literal));
    }
    for (const Literal literal : derived) variable(literal).seen = false;
  }
  backtrack(0);
  return result;
}

bool TypeSolver::search(std::span<const Literal> assumptions, std::span<const Literal> wishes, Mode mode) {
  cores_.clear();
  retire_learned_clauses();
  std::uint64_t conflicts_here = 0;
  std::uint64_t next_restart = easy_conflicts_;
  while (true) {
    if (!propagate()) {
      learn_from_conflict();
      if (++conflicts_here == next_restart) {
        next_restart += next_restart / 2 + 1;
        backtrack(0);
      }
      continue;
    }
    if (level() < world_level) open_level();
    while (next_assumption_ < assumptions.size() && is_true(assumptions[next_assumption_])) ++next_assumption_;
    Literal decision = next_assumption_ < assumptions.size() ? assumptions[next_assumption_] : none<Literal>;
    if (decision != none<Literal> && is_false(decision)) {
      for (const Literal assumption : assumptions.subspan(next_assumption_)) {
        if (is_false(assumption)) cores_.push_back(core_of(assumption));
      }
      return false;
    }
    if (decision == none<Literal> && conflicts_here <= easy_conflicts_) decision = next_wish(wishes);
    if (decision == none<Literal> && mode == Mode::whole_type) {
      // After many conflicts, finding any type matters more than finding a cheap one.
      decision = conflicts_here < easy_conflicts_ ? next_choice() : most_active_choice();
      if (on_event && decision != none<Literal>) on_event(Event::choice, clauses_[active_[next_active_]]);
    }
    if (decision == none<Literal>) return true;
    open_level();
    assign(decision, {});
  }
}

Literal TypeSolver::next_wish(std::span<const Literal> wishes) {
  while (next_wish_ < wishes.size() && values_[index(wishes[next_wish_])] != Value::unset) ++next_wish_;
  return next_wish_ < wishes.size() ? wishes[next_wish_] : none<Literal>;
}

Literal TypeSolver::next_choice() {
  for (; next_active_ < active_.size(); ++next_active_) {
    const std::span<const Literal> clause = clauses_[active_[next_active_]];
    if (std::ranges::any_of(clause, [&](Literal literal) { return is_true(literal); })) continue;
    Literal best = none<Literal>;
    for (const Literal head : clause) {
      if (!is_false(head) && (best == none<Literal> || variable(head).cost < variable(best).cost)) best = head;
    }
    assert(best != none<Literal>);
    return best;
  }
  return none<Literal>;
}

Literal TypeSolver::most_active_choice() {
  Literal best = next_choice();
  for (const std::uint32_t position : std::span(active_).subspan(next_active_)) {
    const std::span<const Literal> clause = clauses_[position];
    if (std::ranges::any_of(clause, [&](Literal literal) { return is_true(literal); })) continue;
    for (const Literal head : clause) {
      if (!is_false(head) && variable(head).activity > variable(best).activity) best = head;
    }
  }
  return best;
}

}  // namespace sequoia::search
