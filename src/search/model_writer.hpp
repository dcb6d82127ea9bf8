// Writes the candidate model out, for a checker that trusts nothing else of the search.
#pragma once

#include <map>

#include "clauses/model.hpp"
#include "search/expansion.hpp"
#include "search/individuals/inspector.hpp"

namespace sequoia::search {

class ModelWriter {
 public:
  // The expansion must keep its records from the start.
  ModelWriter(Theory& theory, NodeGraph& graph, Population& population, Inspector& inspector, Expansion& expansion)
      : theory_(theory), graph_(graph), population_(population), inspector_(inspector), expansion_(expansion) {}

  // The individuals are repaired. The instance is a verified node, a copy that its individual has met, or none<NodeId>.
  const clauses::Model& write(NodeId instance);

 private:
  // All that the elements rely on in the individuals.
  using World = std::pair<std::vector<std::pair<Individual, SharedType>>, std::vector<bool>>;

  World current_world() const;
  void start_again();
  std::uint32_t element_of(Concept nominal) const;
  std::uint32_t element_for(NodeId node, const std::vector<Concept>& given);
  std::vector<Concept> type_with(const Type& type, const std::vector<Concept>& given) const;
  bool add_edges();

  Theory& theory_;
  NodeGraph& graph_;
  Population& population_;
  Inspector& inspector_;
  Expansion& expansion_;

  clauses::Model model_;
  World world_;
  std::vector<std::uint32_t> positions_;  // By individual.
  std::map<Individual, std::vector<Concept>> given_to_individuals_;
  // What was written for a type stays a model of it, even if its node has been expanded again since.
  std::map<std::pair<SharedType, std::vector<Concept>>, std::uint32_t> elements_;
  std::vector<std::pair<std::uint32_t, NodeId>> without_edges_;
};

}  // namespace sequoia::search
