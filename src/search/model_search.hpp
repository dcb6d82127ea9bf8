// A complete decision procedure for SROIQ, for the questions that saturation leaves open.
//
// Saturation derives every consequence. This stage makes choices instead, and derives a clause only when a choice
// fails. docs/search.md explains how its parts fit together.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/expansion.hpp"
#include "search/individuals/inspector.hpp"
#include "support/progress.hpp"
#include "support/statistics.hpp"

namespace sequoia::search {

class ModelSearch {
 public:
  ModelSearch(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences, const Assertions& assertions,
              const Limits& limits);

  // Whether the individuals have a model.
  bool is_consistent() { return repair_individuals(); }
  bool is_satisfiable(Concept name) { return find_instance({positive(clauses::top), positive(name)}) != nullptr; }
  bool is_subsumed(Concept sub, Concept super);
  // The named subsumers, sorted and perhaps with the concept itself, or nothing if it is unsatisfiable.
  std::optional<std::vector<Concept>> subsumers(Concept name);
  // The named classes of each individual of the assertions, which must be consistent. realisation.cpp
  std::vector<std::vector<Concept>> realise(Progress* progress);

  // The watcher sees the type of each element that a model gets from now on, and perhaps others.
  void watch(std::function<void(std::span<const Concept>)> watcher) { theory_.on_type = std::move(watcher); }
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
  std::size_t asserted_individuals_;
  std::uint64_t tests_ = 0;
};

}  // namespace sequoia::search
