#include "search/expansion.hpp"

#include <algorithm>
#include <cassert>
#include <map>

#include "support/sorted.hpp"

namespace sequoia::search {

using clauses::top;

void Expansion::attempt(NodeId id) {
  assert(graph_.is_element(id));
  Node& node = graph_[id];
  // Individuals get their types long before their homes, and would each run into the same lemma.
  if (node.home != nullptr && graph_[node.home->origin].known_lemmas != theory_.lemma_count())
    return graph_.solve(node.home->origin);
  // The node may have gained an at-most restriction under which it has to count its predecessor.
  if (std::exchange(node.checked_version, theory_.version()) != theory_.version() && node.type->has(theory_.apart())) {
    graph_.alert_users(id);
  }
  element_.load(node.type, theory_);
  home_ = node.home.get();
  if (home_ != nullptr && !home_->taken.empty() && home_->taken.size() != element_.restriction_count()) {
    home_->is_outdated = true;
    return;
  }
  probe_.start(id);
  neighbours_.clear();
  record_.clear();
  conflicts_.clear();

  const CountingProblem problem = remaining_numbers();
  Outcome outcome = try_separate_neighbours(problem);
  if (outcome == Outcome::needs_counting) outcome = count_neighbours(problem);
  if (outcome == Outcome::done) connect(id);
  // The shortages of a home are left to its residents.
  if (outcome == Outcome::refuted && (home_ == nullptr || home_->shortages.empty())) {
    graph_.solve(home_ == nullptr ? id : home_->origin);
  }
}

void Expansion::connect(NodeId id) {
  std::vector<NodeId> successors;
  if (home_ != nullptr) home_->edges.clear();
  for (const auto& [node, type, label] : neighbours_) {
    if (node != none<NodeId>) {
      successors.push_back(node);
    } else if (home_ != nullptr) {
      home_->edges.push_back({label, type->nominal});
    }
  }
  graph_.set_successors(id, std::move(successors));
  if (records) (*records)[id] = record_;
}

CountingProblem Expansion::remaining_numbers() const {
  CountingProblem problem;
  for (std::size_t position = 0; position < element_.restriction_count(); ++position) {
    const Restriction& restriction = element_.restriction(position);
    const std::int64_t fixed = taken_by_individuals(position) + (is_in(Fixed::parent, restriction) ? 1 : 0) +
                               (is_in(Fixed::loop, restriction) ? 1 : 0);
    (element_.is_need(position) ? problem.needs : problem.allowances)
        .push_back(static_cast<std::int64_t>(restriction.count) - fixed);
  }
  return problem;
}

// `needs_counting` means that the group is impossible, which only the arithmetic can turn into a lemma.
Expansion::Outcome Expansion::probe(const NeighbourGroup& group, std::int64_t size, bool keep_out) {
  Probe::Result result = probe_.run(group, keep_out);
  if (std::holds_alternative<Probe::Changed>(result)) return Outcome::changed;
  if (const auto* found = std::get_if<Probe::Found>(&result)) {
    neighbours_.push_back(*found);
    if (records) record_.push_back({found->node, found->type->nominal, found->label, static_cast<std::uint64_t>(size)});
    return Outcome::done;
  }
  Outcome outcome = Outcome::needs_counting;
  for (Conflict& conflict : std::get<Probe::Refuted>(result).conflicts) {
    if (conflict.restrictions.size() > 1 || conflict.spares_loop) {
      conflicts_.push_back(std::move(conflict));
    } else {
      learn_from_one(conflict);
      outcome = Outcome::refuted;
    }
  }
  return outcome;
}

// Most elements can give each at-least restriction its own neighbours, and exceed no bound.
Expansion::Outcome Expansion::try_separate_neighbours(const CountingProblem& problem) {
  std::vector<std::int64_t> left = problem.allowances;
  NeighbourGroup group{.needs_met = {0}};
  bool refuted = false;
  bool changed = false;
  for (std::uint32_t need = 0; need < problem.needs.size(); ++need) {
    if (problem.needs[need] <= 0 || is_met_already(element_.at_least[need])) continue;
    // These tend to share one neighbour, so each would only repeat the lemma that has just been learned.
    if (refuted && theory_.is_inert(element_.at_least[need].filler)) continue;
    group.needs_met[0] = need;
    const Outcome outcome = probe(group, problem.needs[need], false);
    changed |= outcome == Outcome::changed;
    refuted |= outcome == Outcome::refuted;
    if (outcome != Outcome::done) continue;
    const auto& [node, type, label] = neighbours_.back();
    for (std::size_t i = 0; i < left.size(); ++i) {
      const Restriction& bound = element_.at_most[i];
      if (left[i] >= 0 && theory_.labels.implies(label, bound.role) && type->fills(bound))
        left[i] -= problem.needs[need];
    }
  }
  if (refuted || changed) return refuted ? Outcome::refuted : Outcome::changed;
  const bool fits = conflicts_.empty() && std::ranges::all_of(left, [](std::int64_t room) { return room >= 0; });
  return fits ? Outcome::done : Outcome::needs_counting;
}

// With many definitions A ≡ ∀r.B, an element needs a neighbour outside B for each A that it is not. One will do for
// all.
bool Expansion::is_met_already(const Restriction& need) {
  if (need.count > 1 || (need.filler != top && !theory_.is_inert(need.filler))) return false;
  for (std::size_t i = neighbours_.size() - std::min(neighbours_.size(), reused_neighbours_); i < neighbours_.size();
       ++i) {
    const auto& [node, type, label] = neighbours_[i];
    if (!theory_.labels.implies(label, need.role) || !theory_.admits(*type, need.filler)) continue;
    if (records && need.filler != top && !type->has(need.filler)) record_[i].given.push_back(need.filler);
    return true;
  }
  return false;
}

// Alternates between the arithmetic, which proposes kinds of neighbour, and probes, which may refute them.
Expansion::Outcome Expansion::count_neighbours(CountingProblem problem) {
  add_obvious_conflicts(problem);
  while (true) {
    for (const Conflict& conflict : std::span(conflicts_).subspan(problem.conflicts.size())) {
      problem.conflicts.push_back(conflict.restrictions);
    }
    CountingResult result{{}, find_overfull_group(problem)};
    if (result.infeasible.empty()) result = solve(problem);
    if (!result.infeasible.empty()) {
      learn_from_counting(result.infeasible);
      return Outcome::refuted;
    }
    offer_individuals(problem, result.groups);
    neighbours_.clear();
    record_.clear();
    for (const NeighbourGroup& group : result.groups) {
      const Outcome outcome = probe(group, group.size, true);
      if (outcome == Outcome::changed || outcome == Outcome::refuted) return outcome;
    }
    if (neighbours_.size() == result.groups.size()) return Outcome::done;
  }
}

void Expansion::add_obvious_conflicts(const CountingProblem& problem) {
  for (std::uint32_t need = 0; need < problem.needs.size(); ++need) {
    const Restriction& wanted = element_.restriction(need);
    for (auto allowance = static_cast<std::uint32_t>(problem.needs.size()); allowance < problem.size(); ++allowance) {
      const Restriction& bound = element_.restriction(allowance);
      const bool has_filler = bound.filler == top || bound.filler == wanted.filler;
      if (has_filler && theory_.labels.implies(theory_.labels.of(wanted.role), bound.role))
        conflicts_.push_back({{need, allowance}, {}});
    }
  }
}

// Needs for different members of one disjoint group take different neighbours, so what they must use of an allowance
// adds up. The arithmetic would have to be told so for each pair.
Restrictions Expansion::find_overfull_group(const CountingProblem& problem) const {
  // By allowance and group, one need for each member.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::map<Concept, std::uint32_t>> users;
  for (const Restrictions& conflict : problem.conflicts) {
    if (conflict.size() != 2 || problem.is_need(conflict[1]) || problem.needs[conflict[0]] <= 0) continue;
    const Concept filler = element_.at_least[conflict[0]].filler;
    for (const std::uint32_t group : theory_.disjoint_groups(filler))
      users[{conflict[1], group}].emplace(filler, conflict[0]);
  }
  for (const auto& [place, needs] : users) {
    Restrictions blamed{place.first};
    std::int64_t room = problem.allowances[place.first - problem.needs.size()];
    for (auto member = needs.begin(); member != needs.end() && room >= 0; ++member) {
      blamed.push_back(member->second);
      room -= problem.needs[member->second];
    }
    sort_unique(blamed);
    if (room < 0) return blamed;
  }
  return {};
}

// Lets one neighbour each be an individual that no neighbour may be so far. Otherwise they would all keep moving on to
// the next individual, for as long as there is one.
void Expansion::offer_individuals(const CountingProblem& problem, std::vector<NeighbourGroup>& groups) {
  std::vector<NeighbourGroup> offered;
  for (auto allowance = static_cast<std::uint32_t>(problem.needs.size()); allowance < problem.size(); ++allowance) {
    const Restriction& bound = element_.restriction(allowance);
    if (!theory_.is_nominal(bound.filler) || problem.allowances[allowance - problem.needs.size()] < 1) continue;
    const auto uses_it = [&](const NeighbourGroup& group) { return contains(group.allowances_used, allowance); };
    const auto taker = std::ranges::find_if(groups, [&](const NeighbourGroup& group) {
      return group.size > 0 && std::ranges::any_of(group.needs_met, [&](std::uint32_t need) {
               return element_.at_least[need].trigger == bound.trigger;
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

}  // namespace sequoia::search
