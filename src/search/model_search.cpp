#include "search/model_search.hpp"

#include <algorithm>
#include <cassert>

#include "support/sorted.hpp"

namespace sequoia::search {

using clauses::top;

ModelSearch::ModelSearch(const clauses::ClauseSet& clauses, TypeSolver::Consequences consequences,
                         const Assertions& assertions, const Limits& limits, Watchers watchers)
    : clauses_(clauses),
      theory_(clauses, std::move(consequences), limits),
      graph_(theory_),
      population_(theory_, graph_, assertions, limits),
      inspector_(theory_, graph_, population_, limits),
      expansion_(theory_, graph_, population_, limits),
      watchers_(std::move(watchers)),
      asserted_individuals_(population_.size()) {
  theory_.on_type = watchers_.on_type;
  theory_.solver.on_event = watchers_.on_event;
  theory_.solver.progress = watchers_.progress;
  if (watchers_.on_model) expansion_.records.emplace();
}

bool ModelSearch::is_consistent() {
  if (!repair_individuals()) return false;
  if (watchers_.on_model) watchers_.on_model(writer_.write(none<NodeId>));
  return true;
}

bool ModelSearch::is_subsumed(Concept sub, Concept super) {
  return find_instance({positive(top), positive(sub), negative(super)}) == nullptr;
}

// Propagation bounds the subsumers from below, and each model from above. Only the gap is tested.
std::optional<std::vector<Concept>> ModelSearch::subsumers(Concept name) {
  const Literals request{positive(top), positive(name)};
  const SharedType instance = find_instance(request);
  if (instance == nullptr) return std::nullopt;
  std::vector<Concept> possible = named_among(instance->concepts);
  // Mostly the model has nothing that saturation has not derived.
  const auto is_named = [&](Concept fact) { return clauses_.is_named(fact); };
  if (std::ranges::count_if(theory_.solver.known_consequences(name), is_named) == std::ssize(possible)) return possible;
  std::vector<Concept> known = named_among(theory_.solver.implied(request));
  std::vector<Concept> candidates;
  std::ranges::set_difference(possible, known, std::back_inserter(candidates));

  // One test asks for an instance that lacks any candidate. If there is none, they are all subsumers.
  while (!candidates.empty()) {
    const SharedType other = find_instance({positive(top), positive(name), theory_.not_all_of(candidates)});
    if (other == nullptr) break;
    std::erase_if(candidates, [&](Concept candidate) { return !other->has(candidate); });
  }
  for (const Concept subsumer : candidates) theory_.solver.add_implication(name, subsumer);
  append(known, candidates);
  std::ranges::sort(known);
  return known;
}

// Each round takes one step, which may disturb the individuals or the node. It ends when neither needs any.
SharedType ModelSearch::find_instance(const Literals& request) {
  ++tests_;
  Literal goal = none<Literal>;  // The statement that the request has an instance, once the world has to know.
  SharedType instance;
  while (instance == nullptr && repair_individuals()) {
    const NodeId id = graph_.node_for(request);
    const Node& node = graph_[id];
    if (node.failed()) {
      if (!leave_worlds_of(node.cores, goal)) break;
    } else if (node.is_copy()) {
      if (population_.reconcile(id)) instance = population_.type(population_.individual_of(node.type->nominal));
    } else if (node.state == Node::State::verified) {
      instance = node.type;
    } else {
      verify(id);
    }
    if (instance != nullptr && watchers_.on_model) watchers_.on_model(writer_.write(id));
  }
  if (goal != none<Literal>) {
    population_.statements.world.set_goal(none<Literal>);
    population_.statements.world.add_clause(std::array{~goal});
  }
  return instance;
}

// Returns false if a core holds in every world.
bool ModelSearch::leave_worlds_of(std::span<const Literals> cores, Literal& goal) {
  World& world = population_.statements.world;
  for (const Literals& core : cores) {
    Literals clause;
    for (const Literal literal : core) {
      if (theory_.solver.is_rigid(concept_of(literal))) clause.push_back(~literal);
    }
    if (clause.empty()) return false;
    if (goal == none<Literal>) world.set_goal(goal = population_.statements.add_other());
    std::ranges::sort(clause, std::greater());
    clause.push_back(~goal);
    world.add_clause(clause);
  }
  return true;
}

bool ModelSearch::repair_individuals() {
  while (true) {
    stop_if_asked(watchers_.progress);
    population_.refresh();
    if (population_.statements.world.has_failed()) return false;
    if (!inspector_.is_satisfied()) {
      if (const std::optional<NodeId> home = inspector_.inspect()) verify(*home);
    } else if (!name_neighbours()) {
      return true;
    }
  }
}

// Names beget names, so they come last, and for the oldest individuals first. That often leaves no element unnamed.
// Returns whether any was waiting.
bool ModelSearch::name_neighbours() {
  const std::vector<UnnamedNeighbour> waiting = expansion_.take_unnamed_neighbours();
  if (waiting.empty()) return false;
  const Concept oldest = std::ranges::min(waiting, {}, &UnnamedNeighbour::individual).individual;
  for (const auto& [node, individual, at_most] : waiting) {
    if (individual == oldest || theory_.is_original(individual)) theory_.name_neighbours(individual, at_most);
    graph_.expand_again(node);
  }
  return true;
}

// Expands all that the node reaches, depth first. A change anywhere sends the search back to the nodes that it affects.
void ModelSearch::verify(NodeId root) {
  for (std::vector<NodeId> stack{root}; !stack.empty() && !population_.statements.world.is_contradictory();) {
    const NodeId id = stack.back();
    Node& node = graph_[id];
    node.state = Node::State::on_stack;
    if (!graph_.is_element(id)) {
      node.state = Node::State::unverified;
      stack.pop_back();
    } else if (node.needs_expansion) {
      stop_if_asked(watchers_.progress);
      expansion_.attempt(id);
      population_.refresh();
    } else if (node.next_successor == node.successors.size()) {
      assert(std::ranges::none_of(node.successors,
                                  [&](NodeId next) { return graph_[next].state == Node::State::unverified; }));
      node.state = Node::State::verified;
      stack.pop_back();
    } else {
      const NodeId next = node.successors[node.next_successor++];
      if (graph_[next].state == Node::State::unverified) stack.push_back(next);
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
  statistics.count("search: world conflicts", population_.statements.world.conflicts());
  statistics.count("search: conflicts", theory_.solver.conflicts());
}

}  // namespace sequoia::search
