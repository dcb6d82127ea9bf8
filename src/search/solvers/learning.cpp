// What the type solver learns from a conflict, and the assumptions behind a failure.
#include <algorithm>
#include <cassert>

#include "search/solvers/first_uip.hpp"
#include "search/solvers/type_solver.hpp"

namespace sequoia::search {

// The false literals that made a concept get its value. The span may include the concept's own literal.
std::span<const Literal> TypeSolver::antecedents(Concept name, Literal& storage) {
  const Reason reason = variables_[index(name)].reason;
  if (reason.kind == Reason::clause) {
    was_used_[reason.source] = true;
    return clauses_[reason.source];
  }
  storage = ~id_at<Literal>(reason.source);
  return {&storage, reason.kind == Reason::decision ? 0U : 1U};
}

void TypeSolver::learn_from_conflict() {
  ++conflicts_;
  stop_if_asked(progress);
  // Every clause has a negative literal, and nothing is true before the first assumption.
  assert(level() > world_level);
  const bool is_new =
      std::ranges::count(conflict_, level(), [&](Literal literal) { return variable(literal).level; }) > 1;
  Literal storage{};
  find_first_uip(
      conflict_, trail_, level(), [&](Literal literal) -> Variable& { return variable(literal); },
      [&](Literal literal) { return antecedents(concept_of(literal), storage); },
      [&](Literal literal) { variable(literal).activity += bump_; }, learned_);
  if (on_event) {
    Literals involved = learned_;
    involved.insert(involved.end(), conflict_.begin(), conflict_.end());
    on_event(Event::conflict, involved);
  }
  minimise_learned();
  assert_learned(is_new);
  age_activities();
}

void TypeSolver::age_activities() {
  constexpr float growth = 1.03F;
  constexpr float largest = 1e30F;
  bump_ *= growth;
  if (bump_ < largest) return;
  for (Variable& entry : variables_) entry.activity /= largest;
  bump_ /= largest;
}

void TypeSolver::assert_learned(bool is_new) {
  if (learned_.size() == 1) {
    backtrack(0);
    return assign(learned_[0], {});
  }
  const auto rank = [&](Literal literal) { return std::pair(variable(literal).level, !variable(literal).rigid); };
  std::swap(learned_[1], *std::ranges::max_element(std::span(learned_).subspan(1), {}, rank));
  backtrack(variable(learned_[1]).level);
  const bool is_rare = std::ranges::any_of(learned_, [&](Literal literal) {
    return variable(literal).rigid || (variable(literal).rare && is_negative(literal));
  });
  const std::uint32_t id = store(learned_);
  if (!variable(learned_[1]).rigid) {
    watches_.push(index(~learned_[0]), {learned_[1], id, Watch::two_way});
    watches_.push(index(~learned_[1]), {learned_[0], id, Watch::two_way});
  }
  is_rare ? passing_.push_back({id, is_new}) : remembered_.push_back(id);
  assign(learned_[0], {Reason::clause, id});
}

// A learned clause is watched both ways, so it makes types pay for concepts that they do not have.
void TypeSolver::retire_learned_clauses() {
  // A type that was hard to find will be sought again after the next lemma.
  memory_ = std::max(memory_, remembered_calls_ * (conflicts_ - std::exchange(conflicts_before_call_, conflicts_)));
  for (const auto [id, is_new] : std::exchange(passing_, {})) {
    const std::span<const Literal> clause = std::exchange(clauses_[id], {});
    if (is_new) add_clause({clause.begin(), clause.end()});
  }
  while (remembered_.size() > memory_) {
    const std::uint32_t id = remembered_.front();
    remembered_.pop_front();
    was_used_[id] ? remembered_.push_back(id) : static_cast<void>(clauses_[id] = {});
    was_used_[id] = false;
  }
}

// Drops each literal that the others imply directly, and clears the marks.
void TypeSolver::minimise_learned() {
  const auto is_needed = [&](Literal literal) {
    Literal storage{};
    return variable(literal).reason.kind == Reason::decision ||
           std::ranges::any_of(antecedents(concept_of(literal), storage),
                               [&](Literal cause) { return !variable(cause).seen && variable(cause).level > 0; });
  };
  const auto dropped = std::partition(learned_.begin() + 1, learned_.end(), is_needed);
  for (const Literal literal : learned_) variable(literal).seen = false;
  learned_.erase(dropped, learned_.end());
}

Literals TypeSolver::core_of(Literal refuted) {
  Literals core{refuted};
  Literals reached;
  const auto reach = [&](Literal literal) {
    if (variable(literal).level > 0 && !std::exchange(variable(literal).seen, true)) reached.push_back(literal);
  };
  reach(refuted);
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Literal literal = reached[next];
    if (variable(literal).reason.kind == Reason::decision) core.push_back(~literal);
    Literal storage{};
    for (const Literal cause : antecedents(concept_of(literal), storage)) reach(cause);
  }
  for (const Literal literal : reached) variable(literal).seen = false;
  return core;
}

}  // namespace sequoia::search
