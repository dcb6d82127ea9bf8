// Gives a node all the neighbours that its type demands, or learns why the type is impossible.
#pragma once

#include <vector>

#include "search/probe.hpp"

namespace sequoia::search {

class Expansion {
 public:
  Expansion(Theory& theory, NodeGraph& graph) : theory_(theory), graph_(graph), probe_(theory, graph, element_) {}

  // Afterwards the node has its successors, or something has changed and it needs another attempt.
  void attempt(NodeId id);

 private:
  enum class Outcome { done, refuted, changed };
  // The neighbours that the type itself describes.
  enum class Fixed { parent, loop };

  Outcome find_neighbours();
  bool agrees_with_other_names();
  bool agrees_with(Concept name);
  CountingProblem remaining_numbers() const;
  Outcome try_separate_neighbours(const CountingProblem& problem, bool& within_bounds);
  Outcome count_neighbours(CountingProblem& problem);
  void offer_individuals(const CountingProblem& problem, std::vector<NeighbourGroup>& groups);
  bool record_conflicts();
  void learn(const Restrictions& infeasible);
  void add_lemma(Literals lemma);

  const Restriction& restriction(std::uint32_t position) const;
  bool is_in(Fixed neighbour, const Restriction& restriction) const;
  bool has_role(Fixed neighbour, Role role) const;
  void describe(Fixed neighbour, const Restrictions& infeasible, Literals& lemma);

  Theory& theory_;
  NodeGraph& graph_;
  Element element_;
  Probe probe_;
  std::vector<NodeId> successors_;
  std::vector<Conflict> conflicts_;
};

}  // namespace sequoia::search
