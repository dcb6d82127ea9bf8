#include "search/probe.hpp"

#include <algorithm>
#include <cassert>

#include "support/sorted.hpp"

namespace sequoia::search {

using clauses::top;

Probe::Outcome Probe::run(const NeighbourGroup& group, bool keep_out) {
  group_ = &group;
  keep_out_ = keep_out;
  demands_.clear();
  conflicts_.clear();
  given_ = theory_.labels.of(element_.at_least[group.needs_met[0]].role);
  if (!theory_.labels.leads_to_values(given_)) demands_.push_back({positive(top)});
  for (const std::uint32_t need : group.needs_met) {
    const Existential& existential = element_.at_least[need];
    given_ = theory_.labels.unite(given_, theory_.labels.of(existential.role));
    if (existential.filler != top) demands_.push_back({.literal = positive(existential.filler), .need = need});
  }
  if (theory_.labels.clashes(given_)) return refute(group.needs_met);

  while (true) {
    const NodeId id = requested_node();
    if (graph_[id].failed()) return refute(graph_[id]);
    if (graph_[id].individual != none<Concept>) {
      const std::size_t asked = demands_.size();
      const Outcome outcome = reach_individual(graph_[id].individual);
      if (demands_.size() == asked) return outcome;
    } else if (!repair(id)) {
      found_ = id;
      const bool is_individual = element_.individual != none<Concept>;
      const bool changed = is_individual && link_exclusive_roles(theory_.labels.inverse(actual_), element_.individual);
      return changed ? Outcome::changed : Outcome::found;
    }
  }
}

bool Probe::counts_for(const Restriction& at_most) const {
  return theory_.labels.implies(actual_, at_most.role) && (at_most.filler == top || graph_[found_].has(at_most.filler));
}

NodeId Probe::requested_node() {
  Literals request;
  request.reserve(demands_.size());
  for (const Demand& demand : demands_) request.push_back(demand.literal);
  return graph_.node_for(std::move(request));
}

Probe::Outcome Probe::refute(Restrictions restrictions) {
  conflicts_.push_back({std::move(restrictions), {}});
  return Outcome::refuted;
}

Probe::Outcome Probe::refute(const Node& failed) {
  std::ranges::stable_sort(demands_, {}, &Demand::literal);
  for (const Literals& core : failed.cores) {
    Conflict& conflict = conflicts_.emplace_back();
    bool has_need = false;
    for (const Literal literal : core) {
      if (theory_.solver.is_rigid(concept_of(literal))) {
        conflict.conditions.push_back(literal);
        continue;
      }
      const Demand& demand = *std::ranges::lower_bound(demands_, literal, {}, &Demand::literal);
      if (demand.condition != none<Literal>) conflict.conditions.push_back(demand.condition);
      append(conflict.restrictions, std::array{demand.need, demand.allowance});
      has_need |= demand.need != no_restriction;
      conflict.spares_loop |= literal == positive(theory_.apart());
    }
    if (!has_need) conflict.restrictions.push_back(group_->needs_met[0]);
    std::erase(conflict.restrictions, no_restriction);
    sort_unique(conflict.restrictions);
  }
  return Outcome::refuted;
}

bool Probe::repair(NodeId id) {
  const Node& node = graph_[id];
  actual_ = given_;
  for (std::size_t i = node.type.size(); i-- > 0 && !theory_.is_original(node.type[i]);) {
    const Role upwards = theory_.role_of_parent_role(node.type[i]);
    if (upwards != none<Role>) actual_ = theory_.labels.unite(actual_, theory_.labels.of(inverse(upwards)));
  }
  return repair_forwards(node) || repair_counted(node) || repair_backwards(id) || repair_parent_concepts(node);
}

bool Probe::repair_forwards(const Node& node) {
  const std::size_t asked = demands_.size();
  for (const auto& [trigger, role, filler] : forward_universals(actual_)) {
    if (!node.has(filler)) demand_along(role, {positive(filler), positive(trigger)});
  }
  return demands_.size() > asked;
}

bool Probe::repair_backwards(NodeId id) {
  const std::size_t asked = demands_.size();
  const Outlook& outlook = graph_.outlook(id, theory_.labels.inverse(actual_));
  for (const auto& [trigger, role, filler] : outlook.universals) {
    if (!element_.has(filler)) demand_along(inverse(role), {negative(trigger), negative(filler)});
  }
  if (demands_.size() == asked && !graph_[id].is_home) {
    for (const Restriction& bound : outlook.at_most) introduce_parent(graph_[id], bound);
  }
  return demands_.size() > asked;
}

// The neighbour may rely on its predecessor having a concept.
bool Probe::repair_parent_concepts(const Node& node) {
  const std::size_t asked = demands_.size();
  for (std::size_t i = node.type.size(); i-- > 0 && !theory_.is_original(node.type[i]);) {
    const Concept name = theory_.concept_of_parent_concept(node.type[i]);
    if (name != none<Concept> && !element_.has(name)) demands_.push_back({negative(node.type[i]), negative(name)});
  }
  return demands_.size() > asked;
}

bool Probe::repair_counted(const Node& node) {
  if (!keep_out_) return false;
  const std::size_t asked = demands_.size();
  auto allowance = static_cast<std::uint32_t>(element_.at_least.size());
  for (const Restriction& bound : element_.at_most) {
    if (theory_.labels.implies(actual_, bound.role) && (bound.filler == top || node.has(bound.filler)) &&
        !contains(group_->allowances_used, allowance)) {
      const Literal outside = bound.filler == top ? positive(clauses::bottom) : negative(bound.filler);
      demand_along(bound.role, {.literal = outside, .allowance = allowance});
    }
    ++allowance;
  }
  return demands_.size() > asked;
}

// The literal has to hold because the edge has the role. If it was the neighbour that added the role, it may also
// choose to do without.
void Probe::demand_along(Role role, Demand demand) {
  demand.need = need_with(role);
  if (demand.need == no_restriction) demand.literal = positive(theory_.if_parent_role(inverse(role), demand.literal));
  demands_.push_back(demand);
}

// A neighbour is told of its predecessor only if it has to count it.
void Probe::introduce_parent(const Node& node, const Restriction& at_most) {
  if (!element_.has(at_most.filler)) return;
  if (!node.has(theory_.apart())) {
    demands_.push_back({positive(theory_.apart())});
    for (const std::uint32_t need : group_->needs_met) {
      demands_.push_back(
          {.literal = positive(theory_.parent_role(inverse(element_.at_least[need].role))), .need = need});
    }
  }
  if (at_most.filler != top && !node.has(theory_.parent_concept(at_most.filler))) {
    demands_.push_back({positive(theory_.parent_concept(at_most.filler)), positive(at_most.filler)});
  }
}

std::uint32_t Probe::need_with(Role role) const {
  for (const std::uint32_t need : group_->needs_met) {
    if (theory_.labels.implies(theory_.labels.of(element_.at_least[need].role), role)) return need;
  }
  return no_restriction;
}

std::span<const Universal> Probe::forward_universals(Label label) {
  const auto [entry, is_new] = forward_.try_emplace(label);
  if (is_new) {
    append(entry->second, theory_.global_universals(label));
    std::ranges::copy_if(element_.universals, std::back_inserter(entry->second),
                         [&](const Universal& universal) { return theory_.labels.implies(label, universal.role); });
  }
  return entry->second;
}

}  // namespace sequoia::search
