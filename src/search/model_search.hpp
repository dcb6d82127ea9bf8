// A complete decision procedure for SROIQ, for the questions that saturation leaves open.
//
// Saturation derives every consequence. This stage makes choices instead, and derives a clause only when a choice
// fails. docs/internals/search.md explains how its parts fit together.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/model_writer.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::search {

// Each is optional.
struct Watchers {
  Progress* progress = nullptr;
  std::function<void(std::span<const Concept>)> on_type = {};  // Of each element that a model gets, and perhaps others.
  std::function<void(TypeSolver::Event, std::span<const Literal>)> on_event = {};
  // Of each model behind an answer. No individual may be settled, since that one would lack its successors.
  std::function<void(const clauses::Model&)> on_model = {};
};

class ModelSearch {
 public:
  ModelSearch(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences, const Assertions& assertions,
              const Limits& limits, Watchers watchers = {});

  // Whether the individuals have a model.
  bool is_consistent();
  bool is_satisfiable(Concept name) { return find_instance({positive(clauses::top), positive(name)}) != nullptr; }
  bool is_subsumed(Concept sub, Concept super);
  // The named subsumers, sorted and perhaps with the concept itself, or nothing if it is unsatisfiable.
  std::optional<std::vector<Concept>> subsumers(Concept name);
  // The named classes of each individual of the assertions, which must be consistent. realisation.cpp
  std::vector<std::vector<Concept>> realise();

  void report(Statistics& statistics) const;

 private:
  // The type of an element that has the literals in some model, or null.
  SharedType find_instance(const Literals& request);
  bool leave_worlds_of(std::span<const Literals> cores, Literal& goal);
  // Until they are part of a model. False if the world has failed.
  bool repair_individuals();
  bool name_neighbours();
  void verify(NodeId root);
  std::vector<Concept> named_among(std::span<const Concept> concepts) const;

  const clauses::ClauseSet& clauses_;
  Theory theory_;
  NodeGraph graph_;
  Population population_;
  Inspector inspector_;
  Expansion expansion_;
  Watchers watchers_;
  ModelWriter writer_{theory_, graph_, population_, inspector_, expansion_};
  std::size_t asserted_individuals_;
  std::uint64_t tests_ = 0;
};

}  // namespace sequoia::search
