// The candidate model: a node for each set of literals that some element was asked to have.
//
// Unfolding the graph from a verified node gives a model. An individual is one element however many edges reach it, and
// its node is called its home. Cycles need no blocking, since a node is taken to be sound until it changes.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <deque>
#include <span>
#include <vector>

#include "search/theory.hpp"

namespace sequoia::search {

enum class NodeId : std::uint32_t {};

// What a type demands of a neighbour that it sees along one label.
struct Outlook {
  Label label;
  std::vector<Universal> universals = {};
  std::vector<Restriction> at_most = {};
};

struct Node {
  enum class State : std::uint8_t { unverified, on_stack, verified };

  std::span<const Literal> request;
  std::vector<Concept> type = {};      // Sorted.
  std::vector<Literals> cores = {};    // Why there is no type.
  Concept individual = none<Concept>;  // The least nominal of the type.
  bool is_home = false;

  std::vector<NodeId> successors = {};
  std::vector<NodeId> users = {};  // The nodes that have had it as a successor since it last changed.
  std::uint32_t next_successor = 0;
  State state = State::unverified;
  bool needs_expansion = true;

  std::vector<Outlook> outlooks = {};
  std::uint32_t outlook_version = 0;
  std::uint32_t checked_version = 0;  // Of the theory, when its users were last made to look at it.

  bool failed() const { return !cores.empty(); }
  // Whether it stands for elements of its own, not for an individual that has its home elsewhere.
  bool is_element() const { return !failed() && (is_home || individual == none<Concept>); }
  bool has(Concept name) const { return std::ranges::binary_search(type, name); }
  bool has(Literal literal) const { return has(concept_of(literal)) != is_negative(literal); }
};

struct UnnamedNeighbour {
  NodeId node;
  Concept individual;
  Restriction at_most;
};

class NodeGraph {
 public:
  explicit NodeGraph(Theory& theory) : theory_(theory) {}

  Node& operator[](NodeId id) { return nodes_[index(id)]; }
  std::size_t size() const { return nodes_.size(); }
  // How often a node has been solved again.
  std::uint64_t changes() const { return changes_; }

  // The node has a type, or has failed in the current world.
  NodeId node_for(Literals request);
  // It fails only if the theory is contradictory.
  NodeId home(Concept individual);
  // Finds a type again, under the current lemmas and world.
  void solve(NodeId id);
  void expand_again(NodeId id);
  // Makes the users of a node check their edges to it again.
  void alert_users(NodeId id);
  void set_successors(NodeId id, std::vector<NodeId> successors);

  // `copy` has the individual's nominal and the literals. Changes it or the home, so that they agree on more.
  void reconcile(Concept individual, NodeId copy, std::span<const Literal> literals);
  // Those of the literals that concern the element itself, and that the node lacks.
  Literals disagreements(NodeId id, std::span<const Literal> literals);

  // Valid until the next call.
  const Outlook& outlook(NodeId id, Label label);

  // Homes that are not verified. They are part of every model.
  std::deque<NodeId> pending_homes;
  // Nodes that were let pass although an individual should count them.
  std::vector<UnnamedNeighbour> unnamed_neighbours;

 private:
  using Request = absl::Span<const Literal>;

  void find_type(Node& node);
  void unverify(NodeId id);

  Theory& theory_;
  std::deque<Node> nodes_;
  Arena<Literal> requests_;
  absl::flat_hash_map<Request, NodeId> by_request_;
  std::uint64_t changes_ = 0;
};

}  // namespace sequoia::search
