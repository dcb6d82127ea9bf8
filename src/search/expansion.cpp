#include "search/expansion.hpp"

#include <algorithm>
#include <functional>

#include "support/sorted.hpp"

namespace sequoia::search {

using clauses::top;

void Expansion::attempt(NodeId id) {
  Node& node = graph_[id];
  // The node may have gained an at-most restriction under which it has to count its predecessor.
  if (std::exchange(node.checked_version, theory_.version()) != theory_.version() && node.has(theory_.apart())) {
    graph_.alert_users(id);
  }
  element_.load(id, node, theory_);
  probe_.reset();
  successors_.clear();
  conflicts_.clear();

  const std::uint64_t changes = graph_.changes();
  const Outcome outcome = find_neighbours();
  if (outcome == Outcome::refuted) {
    graph_.solve(id);
  } else if (outcome == Outcome::done && graph_.changes() == changes) {
    graph_.set_successors(id, successors_);
  }
}

Expansion::Outcome Expansion::find_neighbours() {
  if (element_.individual != none<Concept>) {
    if (!agrees_with_other_names()) return Outcome::changed;
    if (graph_.home(element_.individual) != element_.id) return Outcome::done;
  }
  const std::size_t other_names = successors_.size();
  CountingProblem problem = remaining_numbers();
  bool within_bounds = false;
  const Outcome outcome = try_separate_neighbours(problem, within_bounds);
  if (outcome != Outcome::done || within_bounds) return outcome;
  successors_.resize(other_names);
  return count_neighbours(problem);
}

// The homes of all the names of one individual must have one type. That of the least name holds the edges, and
// compares itself with all the others.
bool Expansion::agrees_with_other_names() {
  const Concept least = element_.individual;
  if (graph_.home(least) != element_.id) return agrees_with(least);
  std::vector<Concept> names;
  std::ranges::copy_if(element_.type, std::back_inserter(names),
                       [&](Concept name) { return name != least && theory_.is_nominal(name); });
  // With these cuts, a home that learns the least name learns them all.
  for (const Concept name : names) theory_.fact_about(least, positive(name));
  bool agrees = true;
  for (const Concept name : names) agrees &= agrees_with(name);
  return agrees;
}

bool Expansion::agrees_with(Concept name) {
  const NodeId home = graph_.home(name);
  successors_.push_back(home);
  const Node& other = graph_[home];
  if (other.type == element_.type) return true;
  if (other.failed()) return false;

  std::vector<Concept> unshared;
  std::ranges::set_symmetric_difference(element_.type, other.type, std::back_inserter(unshared));
  // Once the names agree, most of the rest follows without a cut.
  const auto is_missing_name = [&](Concept one) { return theory_.is_nominal(one) && element_.has(one); };
  if (!other.has(element_.individual)) {
    unshared = {element_.individual};
  } else if (std::ranges::any_of(unshared, is_missing_name)) {
    std::erase_if(unshared, std::not_fn(is_missing_name));
  }
  Literals differences;
  for (const Concept one : unshared) differences.push_back(element_.has(one) ? positive(one) : negative(one));
  graph_.reconcile(name, element_.id, differences);
  return false;
}

CountingProblem Expansion::remaining_numbers() const {
  const auto remainder = [&](const Restriction& restriction) {
    return static_cast<std::int64_t>(restriction.count) - (is_in(Fixed::parent, restriction) ? 1 : 0) -
           (is_in(Fixed::loop, restriction) ? 1 : 0);
  };
  CountingProblem problem;
  for (const Restriction& restriction : element_.at_least) problem.needs.push_back(remainder(restriction));
  for (const Restriction& restriction : element_.at_most) problem.allowances.push_back(remainder(restriction));
  return problem;
}

// Most elements can give each at-least restriction its own neighbours, and exceed no bound.
Expansion::Outcome Expansion::try_separate_neighbours(const CountingProblem& problem, bool& within_bounds) {
  std::vector<std::int64_t> left = problem.allowances;
  NeighbourGroup group{.needs_met = {0}};
  bool refuted = false;
  bool changed = false;
  for (std::uint32_t need = 0; need < problem.needs.size(); ++need) {
    if (problem.needs[need] <= 0) continue;
    group.needs_met[0] = need;
    const Probe::Outcome outcome = probe_.run(group, false);
    changed |= outcome == Probe::Outcome::changed;
    refuted |= outcome == Probe::Outcome::refuted && record_conflicts();
    if (outcome != Probe::Outcome::found) continue;
    successors_.push_back(probe_.found());
    for (std::size_t i = 0; i < left.size(); ++i) {
      if (left[i] >= 0 && probe_.counts_for(element_.at_most[i])) left[i] -= problem.needs[need];
    }
  }
  within_bounds = conflicts_.empty() && std::ranges::all_of(left, [](std::int64_t room) { return room >= 0; });
  return refuted ? Outcome::refuted : changed ? Outcome::changed : Outcome::done;
}

// Alternates between the arithmetic, which proposes kinds of neighbour, and probes, which may refute them.
Expansion::Outcome Expansion::count_neighbours(CountingProblem& problem) {
  for (std::uint32_t need = 0; need < problem.needs.size(); ++need) {
    const Restriction& wanted = element_.at_least[need];
    for (auto allowance = static_cast<std::uint32_t>(problem.needs.size()); allowance < problem.size(); ++allowance) {
      const Restriction& bound = restriction(allowance);
      if ((bound.filler == top || bound.filler == wanted.filler) &&
          theory_.labels.implies(theory_.labels.of(wanted.role), bound.role)) {
        conflicts_.push_back({{need, allowance}, {}});
      }
    }
  }
  const std::size_t other_names = successors_.size();
  while (true) {
    for (const Conflict& conflict : std::span(conflicts_).subspan(problem.conflicts.size())) {
      problem.conflicts.push_back(conflict.restrictions);
    }
    CountingResult result = solve(problem);
    if (!result.infeasible.empty()) {
      learn(result.infeasible);
      return Outcome::refuted;
    }
    offer_individuals(problem, result.groups);
    successors_.resize(other_names);
    for (const NeighbourGroup& group : result.groups) {
      const Probe::Outcome outcome = probe_.run(group, true);
      if (outcome == Probe::Outcome::changed) return Outcome::changed;
      if (outcome == Probe::Outcome::refuted && record_conflicts()) return Outcome::refuted;
      if (outcome == Probe::Outcome::found) successors_.push_back(probe_.found());
    }
    if (conflicts_.size() == problem.conflicts.size()) return Outcome::done;
  }
}

// Lets one neighbour each be an individual that no neighbour may be so far. Otherwise they would all keep moving on to
// the next individual, for as long as there is one.
void Expansion::offer_individuals(const CountingProblem& problem, std::vector<NeighbourGroup>& groups) {
  std::vector<NeighbourGroup> offered;
  for (auto allowance = static_cast<std::uint32_t>(problem.needs.size()); allowance < problem.size(); ++allowance) {
    const Restriction& bound = restriction(allowance);
    if (!theory_.is_nominal(bound.filler) || problem.allowances[allowance - problem.needs.size()] < 1) continue;
    const auto uses_it = [&](const NeighbourGroup& group) { return contains(group.allowances_used, allowance); };
    const auto taker = std::ranges::find_if(groups, [&](const NeighbourGroup& group) {
      return group.size > 0 && std::ranges::any_of(group.needs_met, [&](std::uint32_t need) {
               return restriction(need).trigger == bound.trigger;
             });
    });
    if (taker == groups.end() || std::ranges::any_of(groups, uses_it)) continue;
    --taker->size;
    offered.push_back({taker->needs_met, taker->allowances_used, 1});
    offered.back().allowances_used.push_back(allowance);
  }
  std::erase_if(groups, [](const NeighbourGroup& group) { return group.size == 0; });
  append(groups, offered);
}

// Returns whether a conflict refutes the type without any counting.
bool Expansion::record_conflicts() {
  bool refuted = false;
  for (Conflict& conflict : probe_.conflicts()) {
    if (conflict.restrictions.size() > 1 || conflict.spares_loop) {
      conflicts_.push_back(std::move(conflict));
      continue;
    }
    Literals lemma{negative(restriction(conflict.restrictions[0]).trigger)};
    for (const Literal condition : conflict.conditions) lemma.push_back(~condition);
    add_lemma(std::move(lemma));
    refuted = true;
  }
  return refuted;
}

void Expansion::learn(const Restrictions& infeasible) {
  Literals lemma;
  bool with_parent = false;
  bool with_loop = false;
  for (const std::uint32_t position : infeasible) {
    lemma.push_back(negative(restriction(position).trigger));
    if (position < element_.at_least.size()) continue;
    with_parent |= is_in(Fixed::parent, restriction(position));
    with_loop |= is_in(Fixed::loop, restriction(position));
  }
  // A conflict that contains another adds nothing but conditions.
  std::ranges::stable_sort(conflicts_, {}, [](const Conflict& conflict) { return conflict.restrictions.size(); });
  std::vector<const Conflict*> used;
  for (const Conflict& conflict : conflicts_) {
    const auto is_part = [&](const Conflict* other) {
      return std::ranges::includes(conflict.restrictions, other->restrictions);
    };
    if (!std::ranges::includes(infeasible, conflict.restrictions) || std::ranges::any_of(used, is_part)) continue;
    used.push_back(&conflict);
    for (const Literal condition : conflict.conditions) lemma.push_back(~condition);
    with_loop |= conflict.spares_loop;
  }
  // A fixed neighbour that uses no allowance is no worse than any other, so the lemma can be silent about it.
  if (with_parent) describe(Fixed::parent, infeasible, lemma);
  if (with_loop) describe(Fixed::loop, infeasible, lemma);
  if (with_parent && with_loop) lemma.push_back(negative(theory_.apart()));
  add_lemma(std::move(lemma));
}

// A lemma that ties one individual to others goes to the world as it is. Left to the individual's type, it would only
// get there combined with others, in one of exponentially many ways.
void Expansion::add_lemma(Literals lemma) {
  const auto is_rigid = [&](Literal literal) { return theory_.solver.is_rigid(concept_of(literal)); };
  if (element_.individual == none<Concept> || std::ranges::none_of(lemma, is_rigid))
    return theory_.add_lemma(std::move(lemma));
  Literals impossible;
  for (const Literal literal : lemma) {
    if (literal == negative(top) || literal == negative(element_.individual)) continue;
    impossible.push_back(is_rigid(literal) ? ~literal : theory_.fact_about(element_.individual, ~literal));
  }
  theory_.solver.change_world({&impossible, 1}, none<Literal>);
}

// Adds the ways out: that the neighbour meets one more need, or uses one allowance less.
void Expansion::describe(Fixed neighbour, const Restrictions& infeasible, Literals& lemma) {
  for (const std::uint32_t position : infeasible) {
    const Restriction& numbers = restriction(position);
    const bool is_need = position < element_.at_least.size();
    if (is_in(neighbour, numbers) == is_need) continue;
    const auto role = [&] {
      return neighbour == Fixed::loop ? theory_.loop(numbers.role) : theory_.parent_role(numbers.role);
    };
    const auto filler = [&] {
      return neighbour == Fixed::loop ? numbers.filler : theory_.parent_concept(numbers.filler);
    };
    if (!is_need) {
      lemma.push_back(negative(role()));
      if (numbers.filler != top) lemma.push_back(negative(filler()));
    } else if (!theory_.labels.leads_to_values(theory_.labels.of(numbers.role))) {
      lemma.push_back(positive(has_role(neighbour, numbers.role) ? filler() : role()));
    }
  }
}

const Restriction& Expansion::restriction(std::uint32_t position) const {
  const std::size_t needs = element_.at_least.size();
  return position < needs ? element_.at_least[position] : element_.at_most[position - needs];
}

bool Expansion::has_role(Fixed neighbour, Role role) const {
  return element_.has(neighbour == Fixed::loop ? theory_.find_loop(role) : theory_.find_parent_role(role));
}

bool Expansion::is_in(Fixed neighbour, const Restriction& restriction) const {
  if (!has_role(neighbour, restriction.role)) return false;
  return restriction.filler == top ||
         element_.has(neighbour == Fixed::loop ? restriction.filler : theory_.find_parent_concept(restriction.filler));
}

}  // namespace sequoia::search
