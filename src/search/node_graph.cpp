#include "search/node_graph.hpp"

#include "support/sorted.hpp"

namespace sequoia::search {

NodeId NodeGraph::node_for(Literals request) {
  // The solver blames all the negative literals that the positive ones refute, if these come first.
  std::ranges::sort(request, {}, [](Literal literal) { return std::pair(is_negative(literal), literal); });
  request.erase(std::unique(request.begin(), request.end()), request.end());
  if (const auto known = by_request_.find(Request(request)); known != by_request_.end()) {
    const NodeId id = known->second;
    const auto is_outdated = [&](const Literals& core) {
      return std::ranges::any_of(core, [&](Literal literal) {
        return theory_.solver.is_rigid(concept_of(literal)) && !theory_.solver.holds_in_world(literal);
      });
    };
    if (std::ranges::any_of((*this)[id].cores, is_outdated)) solve(id);
    return id;
  }

  const NodeId id = id_at<NodeId>(nodes_.size());
  Node& node = nodes_.emplace_back(Node{.request = requests_.copy(request)});
  by_request_.emplace(Request(node.request.data(), node.request.size()), id);
  node.is_home = request.size() == 2 && request[0] == positive(clauses::top) && !is_negative(request[1]) &&
                 theory_.is_nominal(concept_of(request[1]));
  node.checked_version = theory_.version();
  if (node.is_home) pending_homes.push_back(id);
  find_type(node);
  return id;
}

NodeId NodeGraph::home(Concept individual) { return node_for({positive(clauses::top), positive(individual)}); }

void NodeGraph::solve(NodeId id) {
  Node& node = (*this)[id];
  ++changes_;
  const std::vector<Concept> before = std::move(node.type);
  const bool had_failed = node.failed();
  find_type(node);
  if (node.type == before && node.failed() == had_failed) return;
  node.outlooks.clear();
  expand_again(id);
  alert_users(id);
}

void NodeGraph::find_type(Node& node) {
  TypeSolver& solver = theory_.solver;
  while (true) {
    if (solver.solve(node.request)) {
      if (!theory_.name_another(solver.type())) break;
    } else if (node.is_home && !solver.is_contradictory()) {
      // The individual exists, so it is the world that must change.
      solver.change_world(solver.cores(), none<Literal>);
    } else {
      break;
    }
  }
  node.type = solver.type();
  node.cores = solver.cores();
  const auto nominal = std::ranges::find_if(node.type, [&](Concept name) { return theory_.is_nominal(name); });
  node.individual = nominal == node.type.end() ? none<Concept> : *nominal;
}

void NodeGraph::alert_users(NodeId id) {
  for (const NodeId user : std::exchange((*this)[id].users, {})) expand_again(user);
}

void NodeGraph::expand_again(NodeId id) {
  (*this)[id].needs_expansion = true;
  unverify(id);
}

// A node is verified only if all that it reaches is, homes aside.
void NodeGraph::unverify(NodeId id) {
  for (std::vector<NodeId> stack{id}; !stack.empty();) {
    const NodeId next = stack.back();
    stack.pop_back();
    Node& node = (*this)[next];
    node.next_successor = 0;
    if (node.state != Node::State::verified) continue;
    node.state = Node::State::unverified;
    node.is_home ? pending_homes.push_back(next) : append(stack, node.users);
  }
}

void NodeGraph::set_successors(NodeId id, std::vector<NodeId> successors) {
  sort_unique(successors);
  for (const NodeId successor : successors) {
    std::vector<NodeId>& users = (*this)[successor].users;
    if (users.empty() || users.back() != id) users.push_back(id);
  }
  Node& node = (*this)[id];
  node.successors = std::move(successors);
  node.next_successor = 0;
  node.needs_expansion = false;
}

Literals NodeGraph::disagreements(NodeId id, std::span<const Literal> literals) {
  Literals result;
  for (const Literal literal : literals) {
    if (!theory_.is_about_parent(concept_of(literal)) && !(*this)[id].has(literal)) result.push_back(literal);
  }
  return result;
}

// A cut on "the individual has the concept". Once the world settles it, every type with the nominal follows it.
void NodeGraph::reconcile(Concept individual, NodeId copy, std::span<const Literal> literals) {
  Literals facts;
  for (const Literal literal : literals) facts.push_back(theory_.fact_about(individual, literal));
  const auto holds = [&](Literal fact) { return theory_.solver.holds_in_world(fact); };
  if (std::ranges::all_of(facts, holds)) solve(home(individual));
  if (!std::ranges::all_of(facts, holds)) solve(copy);
}

const Outlook& NodeGraph::outlook(NodeId id, Label label) {
  Node& node = (*this)[id];
  if (std::exchange(node.outlook_version, theory_.version()) != theory_.version()) node.outlooks.clear();
  if (const auto known = std::ranges::find(node.outlooks, label, &Outlook::label); known != node.outlooks.end()) {
    return *known;
  }
  Outlook& result = node.outlooks.emplace_back(Outlook{label});
  if (node.has(clauses::top)) {
    append(result.universals, theory_.global_universals(label));
    for (const Restriction& bound : theory_.global_at_most(theory_.labels.members(label)[0])) {
      if (theory_.labels.implies(label, bound.role)) result.at_most.push_back(bound);
    }
  }
  for (const Concept name : node.type) {
    if (!theory_.has_restrictions(name)) continue;
    for (const Universal& universal : theory_.universals(name)) {
      if (theory_.labels.implies(label, universal.role)) result.universals.push_back(universal);
    }
    for (const Restriction& bound : theory_.at_most(name)) {
      if (theory_.labels.implies(label, bound.role)) result.at_most.push_back(bound);
    }
  }
  return result;
}

}  // namespace sequoia::search
