#include "search/model_search.hpp"

#include <algorithm>

#include "support/sorted.hpp"

namespace sequoia::search {

using clauses::top;

ModelSearch::ModelSearch(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences,
                         std::span<const Concept> individuals)
    : clauses_(clauses), theory_(clauses, std::move(consequences)), graph_(theory_), expansion_(theory_, graph_) {
  for (const Concept individual : individuals) graph_.home(individual);
}

bool ModelSearch::is_subsumed(Concept sub, Concept super) {
  return !find_element({positive(top), positive(sub), negative(super)}).has_value();
}

// Propagation bounds the subsumers from below, and each model from above. Only the gap is tested.
std::optional<std::vector<Concept>> ModelSearch::subsumers(Concept name) {
  const Literals request{positive(top), positive(name)};
  const std::optional<NodeId> element = find_element(request);
  if (!element) return std::nullopt;
  std::vector<Concept> known = named_among(theory_.solver.implied(request));
  std::vector<Concept> candidates;
  std::ranges::set_difference(named_among(graph_[*element].type), known, std::back_inserter(candidates));

  // One test asks for an instance that lacks any candidate. If there is none, they are all subsumers.
  while (!candidates.empty()) {
    for (const Concept candidate : candidates) theory_.solver.set_avoided(candidate, true);
    const std::optional<NodeId> other = find_element({positive(top), positive(name), theory_.not_all_of(candidates)});
    for (const Concept candidate : candidates) theory_.solver.set_avoided(candidate, false);
    if (!other) break;
    std::erase_if(candidates, [&](Concept candidate) { return !graph_[*other].has(candidate); });
  }
  for (const Concept subsumer : candidates) theory_.solver.add_clause({negative(name), positive(subsumer)});
  append(known, candidates);
  std::ranges::sort(known);
  return known;
}

std::optional<NodeId> ModelSearch::find_element(const Literals& request) {
  ++tests_;
  Literal goal = none<Literal>;  // Rigid: the request has an element.
  while (!theory_.solver.is_contradictory()) {
    const NodeId asked = graph_.node_for(request);
    if (graph_[asked].failed()) {
      const auto is_absolute = [&](const Literals& core) {
        return std::ranges::none_of(core,
                                    [&](Literal literal) { return theory_.solver.is_rigid(concept_of(literal)); });
      };
      if (std::ranges::any_of(graph_[asked].cores, is_absolute)) break;
      if (goal == none<Literal>) goal = positive(theory_.solver.add_rigid_concept(false));
      if (!theory_.solver.change_world(graph_[asked].cores, goal)) break;
      continue;
    }
    NodeId element = asked;
    if (const Concept individual = graph_[asked].individual; individual != none<Concept>) {
      element = graph_.home(individual);
      if (const Literals missing = graph_.disagreements(element, request); !missing.empty()) {
        graph_.reconcile(individual, asked, missing);
        continue;
      }
    }
    if (graph_[element].state == Node::State::verified && graph_.pending_homes.empty()) {
      if (graph_.unnamed_neighbours.empty()) return element;
      name_neighbours();
    }
    verify(element);
    while (!graph_.pending_homes.empty() && !theory_.solver.is_contradictory()) {
      const NodeId home = graph_.pending_homes.front();
      graph_.pending_homes.pop_front();
      verify(home);
    }
  }
  return std::nullopt;
}

// Names beget names, so they come last, and for the oldest individuals first. That often leaves no element unnamed.
void ModelSearch::name_neighbours() {
  const std::vector<UnnamedNeighbour> waiting = std::exchange(graph_.unnamed_neighbours, {});
  const Concept oldest = std::ranges::min(waiting, {}, &UnnamedNeighbour::individual).individual;
  for (const auto& [node, individual, at_most] : waiting) {
    if (individual == oldest || theory_.is_original(individual)) theory_.name_neighbours(individual, at_most);
    graph_.expand_again(node);
  }
}

// Expands all that the node reaches, depth first. A change anywhere sends the search back to the nodes that it affects.
void ModelSearch::verify(NodeId root) {
  if (graph_[root].state == Node::State::verified) return;
  for (std::vector<NodeId> stack{root}; !stack.empty() && !theory_.solver.is_contradictory();) {
    const NodeId id = stack.back();
    Node& node = graph_[id];
    node.state = Node::State::on_stack;
    if (!node.is_element()) {
      node.state = Node::State::unverified;
      stack.pop_back();
    } else if (node.needs_expansion) {
      expansion_.attempt(id);
    } else if (node.next_successor == node.successors.size()) {
      node.state = Node::State::verified;
      stack.pop_back();
    } else {
      const NodeId next = node.successors[node.next_successor++];
      if (graph_[next].state == Node::State::unverified && !graph_[next].is_home) stack.push_back(next);
    }
  }
}

std::vector<Concept> ModelSearch::named_among(std::span<const Concept> concepts) const {
  std::vector<Concept> named;
  std::ranges::copy_if(concepts, std::back_inserter(named), [&](Concept name) { return clauses_.is_named(name); });
  std::ranges::sort(named);
  return named;
}

void ModelSearch::report(Statistics& statistics) const {
  statistics.count("search: tests", tests_);
  statistics.count("search: nodes", graph_.size());
  statistics.count("search: types", graph_.size() + graph_.changes());
  statistics.count("search: lemmas", theory_.lemma_count());
  statistics.count("search: world conflicts", theory_.solver.world_conflicts());
  statistics.count("search: conflicts", theory_.solver.conflicts());
}

}  // namespace sequoia::search
