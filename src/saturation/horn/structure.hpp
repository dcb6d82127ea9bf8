// The context structure of the Horn path. Every clause in it is a fact, ⊤ → B(x), and roles live on the edges.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "clauses/edge_labels.hpp"
#include "saturation/horn/index.hpp"

namespace sequoia::saturation::horn {

using clauses::Label;

enum class ContextId : std::uint32_t {};
enum class PortId : std::uint32_t {};
enum class DemandId : std::uint32_t {};

// Where the edges with one label enter a context. It holds the clauses S(y,x) → B(y) that they share.
struct Port {
  ContextId owner;
  Label label;
  std::uint32_t facts_scanned = 0;
  std::vector<Concept> consequences = {};
  std::vector<ContextId> predecessors = {};  // Some may have moved their edge since.
};

// The reason for an edge: an at-least restriction, or several whose successors were merged.
struct Demand {
  Label label = none<Label>;
  ContextId base = none<ContextId>;  // Its core is the fillers and the ranges.
  PortId base_port = none<PortId>;
  std::uint64_t count = 1;
};

struct Edge {
  DemandId demand;  // none<DemandId> for an assertion, which leads to an individual and never moves.
  PortId port;
  std::uint32_t consequences_taken = 0;

  bool is_asserted() const { return demand == none<DemandId>; }
};

enum class Verdict : std::uint8_t { unknown, closed, open };

struct Context {
  std::span<const Concept> core;
  std::vector<Concept> facts = {};
  std::vector<Edge> edges = {};
  std::vector<std::pair<Label, PortId>> ports = {};
  std::vector<DemandId> waiting = {};  // For their successors to be saturated first.
  std::uint32_t users = 0;             // Edges and queries that lead here.

  bool started = false;
  bool unsatisfiable = false;
  bool is_individual = false;
  bool looks_down = false;

  bool scheduled = false;
  bool needs_succ = false;
  bool starved = false;  // The strategy refused a core that an edge needs.
  Verdict verdict = Verdict::unknown;
};

class Structure {
 public:
  Structure(const clauses::ClauseSet& clauses, const Index& index);

  Context& operator[](ContextId id) { return contexts_[index(id)]; }
  const Context& operator[](ContextId id) const { return contexts_[index(id)]; }
  Port& operator[](PortId id) { return ports_[index(id)]; }
  Demand& operator[](DemandId id) { return demands_[index(id)]; }
  Context& target(const Edge& edge) { return (*this)[(*this)[edge.port].owner]; }
  Label label(const Edge& edge) { return (*this)[edge.port].label; }
  std::size_t size() const { return contexts_.size(); }

  // The context whose core is top and the concept. The second makes it if need be.
  ContextId find(Concept name) const { return singletons_[index(name)]; }
  ContextId context_for(Concept name);
  // The core is sorted. Without `may_create`, gives none<ContextId> for a new one.
  ContextId context_for(std::span<const Concept> core, bool may_create = true);
  ContextId add_individual(Concept nominal);

  PortId port_for(ContextId owner, Label label);
  // Takes in the owner's new facts. Returns whether they had consequences.
  bool update(Port& port);

  DemandId demand_for(Label label, ContextId base, std::uint64_t count);
  // The fillers of the universals that top has along a label: its ranges.
  std::span<const Concept> ranges(Label label);

  // The context whose core is that of this one and more. It fails like context_for().
  ContextId with_more(ContextId id, std::span<const Concept> more, bool may_create = true);
  // A context like this one that has the ranges of the label.
  ContextId with_ranges(ContextId id, Label label);

  // But for those of top.
  std::vector<Propagation> universals_of(const Context& context) const;
  std::vector<Concept> sent_along(Label label, std::span<const Propagation> universals) const;
  void remove_facts_of(const Context& context, std::vector<Concept>& names);
  bool has_all(const Context& context, std::span<const Concept> names);

  clauses::EdgeLabels labels;

 private:
  using Core = absl::Span<const Concept>;

  ContextId add(std::span<const Concept> core);

  const Index& index_;
  std::deque<Context> contexts_;
  std::deque<Port> ports_;
  std::vector<Demand> demands_;  // The first ones are those of ClauseSet::at_least.
  Arena<Concept> lists_;
  std::vector<ContextId> singletons_;
  absl::flat_hash_map<Core, ContextId> by_core_;
  absl::flat_hash_map<std::tuple<Label, ContextId, std::uint64_t>, DemandId> merged_demands_;
  absl::flat_hash_map<Label, std::span<const Concept>> ranges_;
  std::vector<Concept> scratch_;
  std::vector<bool> wanted_;
};

}  // namespace sequoia::saturation::horn
