// The calculus restricted to facts, which is nearly all the work on real ontologies.
//
// It ignores disjunctions and at-most restrictions above one, so what it derives is a lower bound. The facts and edges
// also describe an interpretation. Where that satisfies the ignored clauses too, the context is closed, and the bound
// is exact.
//
//   Core, Pred  saturator.cpp      Hyper, Elim  workbench.cpp      Succ  succ.cpp      Eq, Ineq  eq.cpp
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "saturation/horn/structure.hpp"
#include "saturation/horn/workbench.hpp"
#include "saturation/strategy.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::saturation::horn {

class Saturator {
 public:
  // Saturates top and the individuals.
  Saturator(const clauses::ClauseSet& clauses, Strategy strategy);

  void saturate(std::span<const Concept> queries, Progress* progress = nullptr);

  // What follows from a concept. Nothing if it has no context yet.
  std::span<const Concept> facts(Concept name) const;
  // These two are for a concept that has been saturated.
  bool is_unsatisfiable(Concept name) const { return structure_[structure_.find(name)].unsatisfiable; }
  bool is_closed(Concept name) const { return structure_[structure_.find(name)].verdict == Verdict::closed; }

  void report(Statistics& statistics) const;

 private:
  // saturator.cpp
  void add_assertions();
  void schedule(ContextId id);
  void schedule_succ(ContextId id);
  void run();
  void run_with_succ();
  void activate(ContextId id);
  void settle(ContextId id);
  void pred(Edge& edge);
  void store(ContextId id, bool edges_changed);

  // succ.cpp
  void connect(ContextId id, DemandId demand);
  bool prepare(DemandId demand);
  void attach(ContextId source, Edge& edge, PortId port);
  void succ(ContextId id);
  bool grow_core(ContextId id, Edge& edge, std::span<const Propagation> universals);

  // eq.cpp
  bool merge_successors(ContextId id);
  bool merge_under(ContextId id, const clauses::Restriction& bound);
  void merge_into(ContextId id, Edge& kept, const Edge& dropped);
  void merge_into_individual(ContextId id, Edge& kept, const Edge& dropped);
  bool merge_from_below(ContextId id, Edge& edge);
  void redirect(ContextId id, Edge& edge, Label label, ContextId base);

  const clauses::ClauseSet& clauses_;
  Strategy strategy_;
  Index index_;
  Structure structure_;
  Workbench bench_;

  // Successors are saturated depth first, so that without cycles a context is loaded about twice.
  std::vector<ContextId> stack_;
  std::deque<ContextId> woken_;
  std::deque<ContextId> succ_queue_;
  absl::flat_hash_map<ContextId, std::vector<Concept>> inboxes_;
  std::size_t spare_cores_ = 0;

  std::vector<std::uint32_t> triggered_;

  struct {
    std::uint64_t core = 0, facts = 0, pred = 0, succ = 0, eq = 0, ineq = 0;
  } applied_;
};

}  // namespace sequoia::saturation::horn
