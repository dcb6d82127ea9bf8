// The part of a probe that ends at an individual. The edge goes to its home, whose type all such edges share.
#include <algorithm>

#include "search/probe.hpp"

namespace sequoia::search {

// If it adds to the request instead, the outcome means nothing.
Probe::Outcome Probe::reach_individual(Concept individual) {
  const NodeId home = graph_.home(individual);
  if (graph_[home].failed()) return Outcome::changed;
  const NodeId copy = requested_node();
  if (graph_[copy].individual != individual) return Outcome::changed;
  if (const Literals missing = graph_.disagreements(home, graph_[copy].request); !missing.empty()) {
    graph_.reconcile(individual, copy, missing);
    return Outcome::changed;
  }
  actual_ = given_;
  if (repair_forwards(graph_[home]) || repair_counted(graph_[home]) || repair_backwards(home)) return Outcome::changed;

  found_ = home;
  const std::uint32_t version = theory_.version();
  for (const std::uint32_t need : group_->needs_met) {
    if (element_.at_least[need].count > 1) theory_.count_once(element_.at_least[need], graph_[home].individual);
  }
  link_exclusive_roles(given_, graph_[home].individual);
  if (element_.individual != none<Concept>) link_exclusive_roles(theory_.labels.inverse(given_), element_.individual);
  const bool fits = theory_.version() == version && closes_loop() && is_known_to(home);
  return fits ? Outcome::found : Outcome::changed;
}

// Two edges can end at one individual, so their roles must be compared through concepts. Returns whether any is new.
bool Probe::link_exclusive_roles(Label label, Concept individual) {
  const std::uint32_t version = theory_.version();
  for (const Role role : theory_.exclusive_roles(label)) theory_.link(role, individual);
  return theory_.version() != version;
}

bool Probe::closes_loop() {
  if (!theory_.has_loops() || element_.individual == none<Concept> || !graph_[found_].has(element_.individual)) {
    return true;
  }
  bool closed = true;
  for (const Role role : theory_.labels.members(given_)) {
    if (element_.has(theory_.find_loop(role))) continue;
    theory_.close_loop(role, element_.individual);
    closed = false;
  }
  if (!closed) graph_.solve(element_.id);
  return closed;
}

// An individual counts only the edges that it demands itself. So one that it should count has to become such an edge,
// which needs a name for this element.
bool Probe::is_known_to(NodeId home) {
  const Concept individual = graph_[home].individual;
  const std::vector<Restriction> bounds = graph_.outlook(home, theory_.labels.inverse(given_)).at_most;
  for (const Restriction& bound : bounds) {
    const auto is_asserted_back = [&](std::uint32_t need) {
      const Existential& existential = element_.at_least[need];
      return existential.is_asserted &&
             theory_.labels.implies(theory_.labels.of(inverse(existential.role)), bound.role);
    };
    if (!element_.has(bound.filler) || std::ranges::any_of(group_->needs_met, is_asserted_back)) continue;
    if (element_.individual == none<Concept>) {
      const Concept naming = theory_.naming(individual, bound);
      if (naming == none<Concept>) {
        graph_.unnamed_neighbours.push_back({element_.id, individual, bound});
        continue;
      }
      graph_.solve(graph_[home].has(naming) ? element_.id : home);
      return false;
    }
    if (!graph_[home].has(theory_.echo(individual, bound.role, element_.individual))) {
      graph_.solve(home);
      return false;
    }
  }
  return true;
}

}  // namespace sequoia::search
