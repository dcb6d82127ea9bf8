// The calculus restricted to facts, which is nearly all the work on real ontologies.
//
// It ignores disjunctions and at-most restrictions above one, so what it derives is a lower bound. The facts and edges
// also describe an interpretation. Where that satisfies the ignored clauses too, the context is closed, and the bound
// is exact.
//
//   Core, Pred  saturator.cpp      Hyper, Elim  workbench.cpp      Succ  succ.cpp      Eq, Ineq  eq.cpp
//   between individuals  links.cpp      nominals  nominals.cpp      DL-safe rules  safe_rules.cpp
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "clauses/key_table.hpp"
#include "clauses/matcher.hpp"
#include "saturation/horn/verdicts.hpp"
#include "saturation/strategy.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::saturation::horn {

class Saturator final : private clauses::Matcher::Interpretation {
 public:
  // Saturates top and the individuals.
  Saturator(const clauses::ClauseSet& clauses, Strategy strategy, const Limits& limits = {},
            Progress* progress = nullptr);

  void saturate(std::span<const Concept> queries);

  // What follows from a concept. Nothing if it has no context yet.
  std::span<const Concept> facts(Concept name) const;
  // These two are for a concept that has been saturated.
  bool is_unsatisfiable(Concept name) const { return structure_[context_of(name)].unsatisfiable; }
  bool is_closed(Concept name) const { return structure_[context_of(name)].verdict == Verdict::closed; }

  // One nominal stands for all that were found equal.
  Concept representative(Concept nominal) const { return clauses_.individuals[index(context_of(nominal))].nominal; }
  bool is_settled(Concept nominal) const { return structure_[context_of(nominal)].is_settled; }
  // The asserted and derived links of a representative, sorted.
  std::vector<std::pair<Role, Concept>> links(Concept nominal);

  // Calls visit(facts) for each context.
  template <typename Visit>
  void for_each_context(const Visit& visit) const {
    for (std::size_t id = 0; id < structure_.size(); ++id) visit(structure_[id_at<ContextId>(id)].facts);
  }

  void report(Statistics& statistics) const;

 private:
  // saturator.cpp
  ContextId context_of(Concept name) const;
  void saturate_individuals();
  void schedule(ContextId id);
  void schedule_succ(ContextId id);
  void run();
  void run_with_succ();
  void activate(ContextId id);
  void settle(ContextId id);
  void pred(Edge& edge);
  void store(ContextId id, bool edges_changed);
  void tell_predecessors(const Context& context);
  template <typename Predicate>
  bool drop_edges(ContextId id, const Predicate& drops) {
    return std::erase_if(structure_[id].edges, [&](const Edge& edge) {
             const bool dropped = drops(edge);
             if (dropped) --structure_.target(edge).users;
             return dropped;
           }) > 0;
  }

  // succ.cpp
  bool is_met(ContextId id, DemandId demand) const;
  void connect(ContextId id, DemandId demand);
  bool prepare(DemandId demand);
  void attach(ContextId source, Edge& edge, PortId port);
  void succ(ContextId id);
  bool grow_core(ContextId id, Edge& edge);

  // eq.cpp
  bool merge_successors(ContextId id);
  bool merge_under(ContextId id, std::uint32_t position);
  void merge_into(ContextId id, Edge& kept, const Edge& dropped);
  bool merge_from_below(ContextId id, Edge& edge);
  void redirect(ContextId id, Edge& edge, Label label, ContextId base);

  // links.cpp
  void link(ContextId subject, Label label, ContextId object);
  void send(ContextId individual, std::span<const Concept> facts);
  void hand_over(ContextId individual, std::vector<Concept> facts);
  void tell_others(ContextId id, std::span<const Concept> fresh);
  void serve(ContextId id, std::span<const Link> links, std::span<const Concept> facts, bool announce);
  void name_loop(ContextId id, const Link& link);
  void count_neighbour(ContextId id, const Link& link);
  bool is_in_key(Label label) const;
  void join_keys(ContextId id);
  clauses::KeyTable::Row key_row(const clauses::Key& key, ContextId id);
  void merge_individuals(ContextId kept, ContextId dropped);
  void check_disjoint_roles(ContextId id);

  // safe_rules.cpp
  void match_rules(ContextId id, std::span<const Concept> fresh, std::size_t first_new_link);
  bool has(std::uint32_t element, Concept name) override;
  bool has_link(std::uint32_t subject, Role role, std::uint32_t object) override;
  void violates(const clauses::Rule& rule, std::span<const std::uint32_t> values) override;

  // nominals.cpp
  void become_copy(ContextId id, Concept nominal);
  void take_from_individuals(const Context& copy);
  void give_to_individual(const Context& copy);
  void mark_existing(ContextId start);
  bool link_to_copies(ContextId id);

  const clauses::ClauseSet& clauses_;
  Strategy strategy_;
  Progress* progress_;
  Index index_;
  Structure structure_;
  Individuals individuals_;
  Workbench bench_;
  Judge judge_;

  // Successors are saturated depth first, so that without cycles a context is loaded about twice.
  std::vector<ContextId> stack_;
  std::deque<ContextId> woken_;
  std::deque<ContextId> succ_queue_;
  std::size_t spare_cores_;
  std::size_t doubtful_cores_;

  std::vector<std::pair<ContextId, ContextId>> equalities_;  // Of individuals that have yet to be merged.
  // For an individual and a ≤1 restriction, the first individual that it counted.
  absl::flat_hash_map<std::pair<ContextId, std::uint32_t>, ContextId> only_neighbours_;
  bool individuals_are_final_ = false;  // Their verdicts have been given.
  std::vector<clauses::KeyTable> key_tables_;
  clauses::Matcher matcher_;
  absl::flat_hash_set<std::tuple<ContextId, std::uint32_t, ContextId>> derived_links_;

  std::vector<std::uint32_t> triggered_;

  struct {
    std::uint64_t core = 0, facts = 0, hyper = 0, pred = 0, succ = 0, eq = 0, ineq = 0;
  } applied_;
};

}  // namespace sequoia::saturation::horn
