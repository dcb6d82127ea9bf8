// The trail of the type solver, and unit propagation.
#include <algorithm>

#include "search/type_solver.hpp"

namespace sequoia::search {

void TypeSolver::assign(Literal literal, Reason reason) {
  values_[index(literal)] = Value::yes;
  values_[index(~literal)] = Value::no;
  variable(literal).reason = reason;
  variable(literal).level = level();
  trail_.push_back(literal);
}

void TypeSolver::open_level() {
  levels_.push_back({static_cast<std::uint32_t>(trail_.size()), static_cast<std::uint32_t>(active_.size()),
                     next_active_, next_assumption_});
}

void TypeSolver::backtrack(std::uint32_t target) {
  if (target >= level()) return;
  const Level kept = levels_[target];
  for (const Literal literal : std::span(trail_).subspan(kept.trail_size)) {
    values_[index(literal)] = values_[index(~literal)] = Value::unset;
  }
  trail_.resize(kept.trail_size);
  active_.resize(kept.active_size);
  levels_.resize(target);
  next_propagation_ = kept.trail_size;
  next_active_ = kept.next_active;
  next_assumption_ = kept.next_assumption;
}

// Returns false, with the clause in conflict_, if the literal is false.
bool TypeSolver::imply(Literal literal, Reason reason) {
  if (is_true(literal)) return true;
  if (!is_false(literal)) {
    assign(literal, reason);
    return true;
  }
  if (reason.kind == Reason::clause) {
    conflict_.assign(clauses_[reason.source].begin(), clauses_[reason.source].end());
  } else {
    conflict_ = {literal, ~id_at<Literal>(reason.source)};
  }
  return false;
}

bool TypeSolver::propagate() {
  while (next_propagation_ < trail_.size()) {
    const Literal literal = trail_[next_propagation_++];
    if (!import_consequences(literal) || !visit_watches(literal)) return false;
  }
  return true;
}

// The consequences of an imported concept came in with it.
bool TypeSolver::import_consequences(Literal literal) {
  const Concept name = concept_of(literal);
  if (is_negative(literal) || index(name) >= original_concepts_ || variable(literal).reason.kind == Reason::imported) {
    return true;
  }
  return std::ranges::all_of(consequences_(name), [&](Concept consequence) {
    return imply(positive(consequence), {Reason::imported, index(literal)});
  });
}

bool TypeSolver::visit_watches(Literal literal) {
  const std::span<Watch> watches = watches_[index(literal)];
  std::size_t kept = 0;
  bool consistent = true;
  for (Watch watch : watches) {
    bool keep = true;
    if (consistent && !is_true(watch.other)) {
      switch (watch.kind) {
        case Watch::implication:
          consistent = imply(watch.other, {Reason::implied, index(literal)});
          break;
        case Watch::body:
          consistent = visit_body(watch, keep);
          break;
        case Watch::pair:
          consistent = visit_pair(~literal, watch, keep);
          break;
        case Watch::group: {
          const Concept holder = std::exchange(group_holders_[watch.target], concept_of(literal));
          if (holder != concept_of(literal) && is_true(positive(holder))) {
            conflict_ = {negative(holder), ~literal};
            group_holders_[watch.target] = holder;
            consistent = false;
          }
        }
      }
    }
    if (keep) watches[kept++] = watch;
  }
  watches_.truncate(index(literal), kept);
  return consistent;
}

// The watch moves to a body atom that does not hold, so over time it settles on the rarest.
bool TypeSolver::visit_body(Watch& watch, bool& keep) {
  const std::span<const Literal> rule = clauses_[watch.target];
  const auto body_size = static_cast<std::size_t>(std::ranges::partition_point(rule, is_negative) - rule.begin());
  // Later concepts are the more specific.
  for (std::size_t i = body_size; i-- > 0;) {
    if (is_false(rule[i])) continue;
    if (variable(rule[i]).rigid) return true;
    watches_.push(index(~rule[i]), watch);
    keep = false;
    return true;
  }
  Literal head = rule.back();
  std::size_t open = 0;
  for (const Literal literal : rule.subspan(body_size)) {
    if (is_true(literal)) return true;
    if (is_false(literal)) continue;
    head = literal;
    ++open;
  }
  if (open <= 1) return imply(head, {Reason::clause, watch.target});
  active_.push_back(watch.target);
  return true;
}

bool TypeSolver::visit_pair(Literal falsified, Watch& watch, bool& keep) {
  const std::span<Literal> clause = clauses_[watch.target];
  keep = !clause.empty();
  if (!keep) return true;
  if (clause[0] == falsified) std::swap(clause[0], clause[1]);
  watch.other = clause[0];
  if (is_true(clause[0])) return true;
  bool has_rigid = false;
  for (Literal& candidate : clause.subspan(2)) {
    if (variable(candidate).rigid) {
      if (is_true(candidate) && level() > 0) return true;
      has_rigid = true;
      continue;
    }
    if (is_false(candidate)) continue;
    std::swap(clause[1], candidate);
    watches_.push(index(~clause[1]), watch);
    keep = false;
    return true;
  }
  // Level 0 outlasts the world.
  return (has_rigid && level() == 0) || imply(clause[0], {Reason::clause, watch.target});
}

}  // namespace sequoia::search
