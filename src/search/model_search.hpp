// A complete decision procedure for SROIQ, for the questions that saturation leaves open.
//
// Saturation derives every consequence. This stage makes choices instead, and derives a clause only when a choice
// fails. docs/architecture.md explains how its parts fit together.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/expansion.hpp"
#include "support/statistics.hpp"

namespace sequoia::search {

class ModelSearch {
 public:
  // The individuals that are listed become part of every model. Each of the others must be known to have a model,
  // together with all that its assertions reach.
  ModelSearch(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences,
              std::span<const Concept> individuals);

  bool is_satisfiable(Concept name) { return find_element({positive(clauses::top), positive(name)}).has_value(); }
  bool is_subsumed(Concept sub, Concept super);
  // The named subsumers, sorted and perhaps with the concept itself, or nothing if it is unsatisfiable.
  std::optional<std::vector<Concept>> subsumers(Concept name);

  void report(Statistics& statistics) const;

 private:
  // A node with the literals that is part of a model.
  std::optional<NodeId> find_element(const Literals& request);
  void name_neighbours();
  void verify(NodeId root);
  std::vector<Concept> named_among(std::span<const Concept> concepts) const;

  const clauses::ClauseSet& clauses_;
  Theory theory_;
  NodeGraph graph_;
  Expansion expansion_;
  std::uint64_t tests_ = 0;
};

}  // namespace sequoia::search
