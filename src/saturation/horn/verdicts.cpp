#include "saturation/horn/verdicts.hpp"

#include <algorithm>

#include "support/sorted.hpp"

namespace sequoia::saturation::horn {
namespace {

using clauses::Restriction;

class Judge {
 public:
  Judge(const clauses::ClauseSet& clauses, const Index& triggers, Structure& structure, Workbench& bench)
      : clauses_(clauses),
        index_(triggers),
        structure_(structure),
        bench_(bench),
        loops_(clauses.properties.size(), none<Concept>) {
    for (const clauses::Loop& loop : clauses.loops) loops_[index(loop.role) / 2] = loop.name;
    if (clauses.has_nominals()) is_nominal_.resize(clauses.concept_count);
    for (const clauses::Individual& individual : clauses.individuals) {
      if (individual.in_class_axioms) is_nominal_[index(individual.nominal)] = true;
    }
    all_horn_ = is_nominal_.empty() && triggers.choices.total() == 0 && clauses.at_most.empty() &&
                (clauses.loops.empty() || clauses.role_assertions.empty());
  }

  // Leaving aside its successors.
  bool satisfies_all_clauses(ContextId id) {
    const Context& context = structure_[id];
    if (context.unsatisfiable) return true;
    if (context.starved || !keeps_universals(context)) return false;
    if (all_horn_) return true;
    bench_.load(context.facts);
    const bool result = std::ranges::all_of(context.facts, [&](Concept fact) { return is_settled(fact); }) &&
                        !has_unnamed_loop(id) && keeps_bounds(context);
    bench_.unload();
    return result;
  }

 private:
  bool keeps_universals(const Context& context) {
    if (!index_.edges_can_move || context.edges.empty()) return true;
    const std::vector<Propagation> universals = structure_.universals_of(context);
    return std::ranges::all_of(context.edges, [&](const Edge& edge) {
      if (edge.is_asserted()) return true;
      std::vector<Concept> sent = structure_.sent_along(structure_.label(edge), universals);
      append(sent, structure_.ranges(structure_.label(edge)));
      append(sent, structure_[structure_[edge.demand].base].core);
      return structure_.has_all(structure_.target(edge), sent);
    });
  }

  bool is_settled(Concept fact) const {
    if (!is_nominal_.empty() && is_nominal_[index(fact)]) return false;
    if (!index_.has(fact, Index::has_choices)) return true;
    return std::ranges::all_of(index_.choices[index(fact)], [&](std::uint32_t clause) {
      return !bench_.holds_all(clauses_.bodies[clause]) ||
             std::ranges::any_of(clauses_.heads[clause], [&](Concept head) { return bench_.holds(head); });
    });
  }

  // An assertion about an individual and itself is a loop that the loop concepts know nothing of.
  bool has_unnamed_loop(ContextId id) {
    return !clauses_.loops.empty() && structure_[id].is_individual &&
           std::ranges::any_of(structure_[id].edges,
                               [&](const Edge& edge) { return structure_[edge.port].owner == id; });
  }

  bool keeps_bounds(const Context& context) {
    if (clauses_.at_most.empty()) return true;
    std::vector<std::uint32_t> bounds;
    for (const Edge& edge : context.edges) {
      const Label label = structure_.label(edge);
      for (const std::uint32_t bound : structure_.labels.bounds(label)) {
        if (bench_.holds(clauses_.at_most[bound].trigger)) bounds.push_back(bound);
      }
      if (!edge.is_asserted() && !fits_below(structure_.target(edge), structure_.labels.inverse(label))) return false;
    }
    sort_unique(bounds);
    return std::ranges::all_of(bounds, [&](std::uint32_t position) {
      const Restriction& bound = clauses_.at_most[position];
      return neighbours(context, bound, none<Label>) <= bound.count;
    });
  }

  // Whether a successor keeps its bounds when it counts the loaded context, which it sees along `upwards`.
  bool fits_below(const Context& below, Label upwards) {
    return std::ranges::all_of(structure_.labels.bounds(upwards), [&](std::uint32_t position) {
      const Restriction& bound = clauses_.at_most[position];
      return !bench_.holds(bound.filler) || !contains(below.facts, bound.trigger) ||
             neighbours(below, bound, bound.count == 1 ? upwards : none<Label>) < bound.count;
    });
  }

  // Given `upwards`, it leaves out the successors that Eq has merged into the loaded context.
  std::uint64_t neighbours(const Context& context, const Restriction& bound, Label upwards) {
    const Concept loop = loops_[index(bound.role) / 2];
    std::uint64_t count =
        loop != none<Concept> && contains(context.facts, loop) && contains(context.facts, bound.filler);
    for (const Edge& edge : context.edges) {
      if (!is_counted(edge, bound, structure_)) continue;
      const Demand demand = edge.is_asserted() ? Demand() : structure_[edge.demand];
      const bool merged = upwards != none<Label> && !edge.is_asserted() && demand.count == 1 &&
                          structure_.labels.implies(upwards, demand.label) &&
                          bench_.holds_all(structure_[demand.base].core);
      count += merged ? 0 : demand.count;
    }
    return count;
  }

  const clauses::ClauseSet& clauses_;
  const Index& index_;
  Structure& structure_;
  Workbench& bench_;
  std::vector<Concept> loops_;
  std::vector<bool> is_nominal_;
  bool all_horn_ = false;
};

}  // namespace

bool is_counted(const Edge& edge, const Restriction& bound, Structure& structure) {
  return structure.labels.implies(structure.label(edge), bound.role) &&
         (bound.filler == clauses::top || contains(structure.target(edge).facts, bound.filler));
}

void give_verdicts(std::span<const ContextId> roots, const clauses::ClauseSet& clauses, const Index& triggers,
                   Structure& structure, Workbench& bench) {
  Judge judge(clauses, triggers, structure, bench);
  std::vector<ContextId> reached;
  std::vector<ContextId> open;
  const auto reach = [&](ContextId id) {
    Verdict& verdict = structure[id].verdict;
    if (verdict != Verdict::unknown) return;
    verdict = judge.satisfies_all_clauses(id) ? Verdict::closed : Verdict::open;
    reached.push_back(id);
  };
  for (const ContextId root : roots) reach(root);
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const ContextId id = reached[next];
    for (const Edge& edge : structure[id].edges) {
      reach(structure[edge.port].owner);
      if (structure.target(edge).verdict == Verdict::open) structure[id].verdict = Verdict::open;
    }
    if (structure[id].verdict == Verdict::open) open.push_back(id);
  }

  while (!open.empty()) {
    const Context& context = structure[open.back()];
    open.pop_back();
    for (const auto& [label, port] : context.ports) {
      for (const ContextId id : structure[port].predecessors) {
        Context& predecessor = structure[id];
        if (predecessor.verdict != Verdict::closed) continue;
        if (!predecessor.is_individual && !std::ranges::count(predecessor.edges, port, &Edge::port)) continue;
        if (predecessor.unsatisfiable) continue;
        predecessor.verdict = Verdict::open;
        open.push_back(id);
      }
    }
  }
}

}  // namespace sequoia::saturation::horn
