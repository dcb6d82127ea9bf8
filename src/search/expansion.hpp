// Gives a node all the neighbours that its type demands, or learns why the type is impossible.
#pragma once

#include <optional>
#include <vector>

#include "search/probe.hpp"

namespace sequoia::search {

// Neighbours of one kind, as a model has them.
struct Successor {
  NodeId node;      // none<NodeId> for an individual.
  Concept nominal;  // Of the individual.
  Label label;
  std::uint64_t count;
  std::vector<Concept> given = {};  // The inert fillers that they have beyond their type.
};

class Expansion {
 public:
  Expansion(Theory& theory, NodeGraph& graph, Population& population, const Limits& limits)
      : theory_(theory),
        graph_(graph),
        probe_(theory, graph, population, element_, limits),
        reused_neighbours_(limits.reused_neighbours) {}

  // Afterwards the node has its successors, or something has changed and it needs another attempt.
  void attempt(NodeId id);

  std::vector<UnnamedNeighbour> take_unnamed_neighbours() { return std::exchange(probe_.unnamed_neighbours, {}); }

  // If set, it keeps the successors of each node.
  std::optional<absl::flat_hash_map<NodeId, std::vector<Successor>>> records;

 private:
  enum class Outcome { done, needs_counting, refuted, changed };
  // The neighbours that the type itself describes.
  enum class Fixed { parent, loop };

  // expansion.cpp
  CountingProblem remaining_numbers() const;
  Outcome try_separate_neighbours(const CountingProblem& problem);
  bool is_met_already(const Restriction& need);
  Outcome count_neighbours(CountingProblem problem);
  void add_obvious_conflicts(const CountingProblem& problem);
  Restrictions find_overfull_group(const CountingProblem& problem) const;
  void offer_individuals(const CountingProblem& problem, std::vector<NeighbourGroup>& groups);
  Outcome probe(const NeighbourGroup& group, std::int64_t size, bool keep_out);
  void connect(NodeId id);

  // lemmas.cpp
  void learn_from_one(const Conflict& conflict);
  void learn_from_counting(const Restrictions& infeasible);
  std::vector<const Conflict*> conflicts_within(const Restrictions& infeasible);
  void offer_changes(Fixed neighbour, Shortage& shortage);
  void record(Shortage shortage, bool counts_individuals);
  bool is_in(Fixed neighbour, const Restriction& restriction) const;
  bool has_role(Fixed neighbour, Role role) const;
  std::uint32_t taken_by_individuals(std::size_t position) const {
    return home_ == nullptr || home_->taken.empty() ? 0 : home_->taken[position];
  }

  Theory& theory_;
  NodeGraph& graph_;
  Element element_;
  Probe probe_;
  std::size_t reused_neighbours_;

  // Of the attempt in progress.
  Home* home_ = nullptr;
  std::vector<Probe::Found> neighbours_;
  std::vector<Successor> record_;  // For each of those, if records are kept.
  std::vector<Conflict> conflicts_;
};

}  // namespace sequoia::search
