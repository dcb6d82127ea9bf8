// The type of the node that is being expanded, with its restrictions gathered.
#pragma once

#include <span>
#include <vector>

#include "search/node_graph.hpp"

namespace sequoia::search {

// A copy, so it stays whole if the node is solved again meanwhile.
class Element {
 public:
  void load(NodeId node_id, const Node& node, const Theory& theory);

  // False for none<Concept>.
  bool has(Concept name) const { return index(name) < marks_.size() && marks_[index(name)]; }

  NodeId id = none<NodeId>;
  Concept individual = none<Concept>;
  std::vector<Concept> type;
  std::vector<Universal> universals;  // But for those of top.
  // Numbered as in a CountingProblem.
  std::vector<Existential> at_least;
  std::vector<Restriction> at_most;

 private:
  void add_global_bounds(const Theory& theory);

  std::vector<bool> marks_;
};

}  // namespace sequoia::search
