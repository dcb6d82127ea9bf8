// Eq and Ineq for ≤1 S.C, the only at-most restriction that gives unit equalities.
//
// Eq      ⊤ → f(x) ≈ g(x)      ⊤ → A[f(x)]              Ineq      ⊤ → f(x) ≉ f(x)
//         ────────────────────────────────                        ───────────────
//                   ⊤ → A[g(x)]                                        ⊤ → ⊥
//
// Rewriting every atom of a successor at once is merging its edge into the other one.
#include <algorithm>

#include "saturation/horn/saturator.hpp"
#include "saturation/horn/verdicts.hpp"
#include "support/sorted.hpp"

namespace sequoia::saturation::horn {

using clauses::Restriction;

bool Saturator::merge_successors(ContextId id) {
  Context& context = structure_[id];
  std::vector<std::uint32_t> bounds;
  for (const Edge& edge : context.edges) {
    for (const std::uint32_t bound : structure_.labels.bounds(structure_.label(edge))) {
      if (clauses_.at_most[bound].count == 1 && bench_.holds(clauses_.at_most[bound].trigger)) bounds.push_back(bound);
    }
  }
  sort_unique(bounds);
  bool merged = false;
  for (const std::uint32_t bound : bounds) merged |= merge_under(id, clauses_.at_most[bound]);
  for (Edge& edge : context.edges) merged |= !edge.is_asserted() && merge_from_below(id, edge);
  return merged;
}

bool Saturator::merge_under(ContextId id, const Restriction& bound) {
  std::vector<Edge>& edges = structure_[id].edges;
  Edge* kept = nullptr;
  bool merged = false;
  for (Edge& edge : edges) {
    if (!is_counted(edge, bound, structure_)) continue;
    if (!edge.is_asserted() && structure_[edge.demand].count > 1) {
      ++applied_.ineq;
      bench_.derive(clauses::bottom);
    } else if (kept == nullptr) {
      kept = &edge;
    } else if (!edge.is_asserted()) {
      // Assertions come first, so a successor is merged into an individual, never the other way. Two individuals stay
      // apart, and leave the context open.
      kept->is_asserted() ? merge_into_individual(id, *kept, edge) : merge_into(id, *kept, edge);
      --structure_.target(edge).users;
      edge.port = none<PortId>;
      merged = true;
      ++applied_.eq;
    }
  }
  std::erase_if(edges, [](const Edge& edge) { return edge.port == none<PortId>; });
  return merged;
}

void Saturator::merge_into(ContextId id, Edge& kept, const Edge& dropped) {
  const Demand first = structure_[kept.demand];
  const Demand second = structure_[dropped.demand];
  // Nothing is left out as implied: a fact of one base may rest on merge_from_below, which hands on only the core.
  const ContextId base = structure_.with_more(first.base, structure_[second.base].core);
  redirect(id, kept, structure_.labels.unite(first.label, second.label), base);
}

void Saturator::merge_into_individual(ContextId id, Edge& kept, const Edge& dropped) {
  const Demand demand = structure_[dropped.demand];
  const ContextId other = structure_[kept.port].owner;
  append(inboxes_[other], structure_[demand.base].core);
  schedule(other);

  Label label = structure_.labels.unite(structure_.label(kept), demand.label);
  if (other == id) label = structure_.labels.unite(label, structure_.labels.inverse(label));
  if (label == structure_.label(kept)) return;
  attach(id, kept, structure_.port_for(other, label));
  if (other == id) return;
  Edge& back = *std::ranges::find_if(structure_[other].edges, [&](const Edge& edge) {
    return edge.is_asserted() && structure_[edge.port].owner == id;
  });
  attach(other, back, structure_.port_for(id, structure_.labels.inverse(label)));
  schedule_succ(other);
}

// The successor allows one neighbour, and this context is one: f(x) ≈ y there. So this context takes over what the
// successor demands of the other, which leaves the successor's own context as it is for its other predecessors.
bool Saturator::merge_from_below(ContextId id, Edge& edge) {
  const Demand demand = structure_[edge.demand];
  const Context& below = structure_.target(edge);
  Label label = demand.label;
  for (const std::uint32_t position : structure_.labels.bounds(structure_.labels.inverse(demand.label))) {
    const Restriction& bound = clauses_.at_most[position];
    if (bound.count > 1 || !bench_.holds(bound.filler) || !contains(below.facts, bound.trigger)) continue;
    for (const Edge& other : below.edges) {
      if (other.is_asserted() || !is_counted(other, bound, structure_)) continue;
      const Demand taken = structure_[other.demand];
      bench_.derive(structure_[taken.base].core);
      label = structure_.labels.unite(label, structure_.labels.inverse(taken.label));
    }
  }
  if (label == demand.label) return false;
  ++applied_.eq;
  redirect(id, edge, label, demand.base);
  return true;
}

void Saturator::redirect(ContextId id, Edge& edge, Label label, ContextId base) {
  const Demand old = structure_[edge.demand];
  if (label == old.label && base == old.base) return;
  base = structure_.with_ranges(base, label);
  if (!structure_[base].started) stack_.push_back(base);
  edge.demand = structure_.demand_for(label, base, old.count);
  attach(id, edge, structure_.port_for(base, label));
}

}  // namespace sequoia::saturation::horn
