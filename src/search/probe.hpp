// Finds a neighbour of one kind for an element, or the reasons why there is none.
//
// It asks for the fillers alone. While the answer does not fit the element, it adds what was violated to the request,
// and remembers why. A request that fails then translates back into a statement about the element, which is Pred on
// demand.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <span>
#include <vector>

#include "search/counting.hpp"
#include "search/element.hpp"

namespace sequoia::search {

// Under the conditions, no neighbour meets and stays out of these restrictions.
struct Conflict {
  Restrictions restrictions;
  Literals conditions;
  bool spares_loop = false;  // The element itself might still be such a neighbour.
};

class Probe {
 public:
  enum class Outcome {
    found,
    refuted,
    changed,  // The theory or some node has changed, and the expansion must start again.
  };

  Probe(Theory& theory, NodeGraph& graph, const Element& element) : theory_(theory), graph_(graph), element_(element) {}

  // Call it when the element has been loaded.
  void reset() { forward_.clear(); }

  // With `keep_out`, the neighbour stays out of the at-most restrictions that the group does not use.
  Outcome run(const NeighbourGroup& group, bool keep_out);

  NodeId found() const { return found_; }
  // Whether the neighbour that was found counts towards the restriction.
  bool counts_for(const Restriction& at_most) const;
  std::vector<Conflict>& conflicts() { return conflicts_; }

 private:
  static constexpr std::uint32_t no_restriction = UINT32_MAX;

  // Why a literal is in the request.
  struct Demand {
    Literal literal;
    Literal condition = none<Literal>;
    std::uint32_t need = no_restriction;
    std::uint32_t allowance = no_restriction;
  };

  Outcome refute(Restrictions restrictions);
  Outcome refute(const Node& failed);
  NodeId requested_node();
  // Each returns whether it added to the request.
  bool repair(NodeId id);
  bool repair_forwards(const Node& node);
  bool repair_backwards(NodeId id);
  bool repair_parent_concepts(const Node& node);
  bool repair_counted(const Node& node);
  void demand_along(Role role, Demand demand);
  void introduce_parent(const Node& node, const Restriction& at_most);
  std::uint32_t need_with(Role role) const;
  std::span<const Universal> forward_universals(Label label);

  // individual_edges.cpp
  Outcome reach_individual(Concept individual);
  bool link_exclusive_roles(Label label, Concept individual);
  bool is_known_to(NodeId home);
  bool closes_loop();

  Theory& theory_;
  NodeGraph& graph_;
  const Element& element_;
  absl::flat_hash_map<Label, std::vector<Universal>> forward_;

  const NeighbourGroup* group_ = nullptr;
  bool keep_out_ = false;
  Label given_ = none<Label>;   // The roles of the restrictions that the neighbour meets.
  Label actual_ = none<Label>;  // With those that the neighbour's own merging adds.
  std::vector<Demand> demands_;
  NodeId found_ = none<NodeId>;
  std::vector<Conflict> conflicts_;
};

}  // namespace sequoia::search
