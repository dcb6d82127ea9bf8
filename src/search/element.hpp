// The type of the node that is being expanded, with its restrictions gathered.
#pragma once

#include <span>
#include <vector>

#include "search/node_graph.hpp"

namespace sequoia::search {

// A copy, so it stays whole if the node is solved again meanwhile.
class Element {
 public:
  void load(NodeId node_id, const Node& node, const Theory& theory) {
    for (const Concept name : type) marks_[index(name)] = false;
    id = node_id;
    individual = node.individual;
    type = node.type;
    universals.clear();
    at_least.clear();
    at_most.clear();
    if (!type.empty() && index(type.back()) >= marks_.size()) marks_.resize(index(type.back()) + 1);
    for (const Concept name : type) {
      marks_[index(name)] = true;
      if (!theory.has_restrictions(name)) continue;
      for (const Universal& universal : theory.universals(name)) universals.push_back(universal);
      for (const Existential& existential : theory.at_least(name)) at_least.push_back(existential);
      for (const Restriction& bound : theory.at_most(name)) at_most.push_back(bound);
    }
  }

  // False for none<Concept>.
  bool has(Concept name) const { return index(name) < marks_.size() && marks_[index(name)]; }

  NodeId id = none<NodeId>;
  Concept individual = none<Concept>;
  std::vector<Concept> type;
  std::vector<Universal> universals;
  // Numbered as in a CountingProblem.
  std::vector<Existential> at_least;
  std::vector<Restriction> at_most;

 private:
  std::vector<bool> marks_;
};

}  // namespace sequoia::search
