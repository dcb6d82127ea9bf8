// From nodes to entities, class expressions and data ranges: tables 11 to 15 of "OWL 2 Mapping to RDF Graphs".
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "syntax/common/builder.hpp"
#include "syntax/rdf/graph.hpp"

namespace sequoia::syntax::rdf {

using TermList = std::vector<owl::Term>;

// Each function gives none<owl::Term> if the node is none<Node> or is not what is asked for, and that spreads to
// whatever is made of it. They throw MalformedGraph for an expression that is cyclic or passes a limit.
class Expressions {
 public:
  using Reading = owl::Term (Expressions::*)(Node);

  Expressions(const Graph& graph, Builder& builder) : graph_(graph), builder_(builder), memos_(graph.size()) {}

  owl::Term class_expression(Node node);
  owl::Term data_range(Node node);
  owl::Term object_property(Node node);
  owl::Term data_property(Node node);
  owl::Term individual(Node node);
  owl::Term literal(Node node);
  // Of an IRI.
  owl::Term entity(owl::Kind kind, Node node);

  // A list that is malformed gives one none<owl::Term>.
  TermList list(Node head, Reading reading) { return all(graph_.list(head), reading); }
  TermList all(const std::optional<std::vector<Node>>& nodes, Reading reading);

  // What a triple whose predicate is a constructor says that its subject is.
  owl::Term class_definition(const Triple& triple);
  owl::Term data_definition(const Triple& triple);

  owl::Term make(owl::Kind kind, std::span<const owl::Term> operands);
  owl::Term make(owl::Kind kind, std::initializer_list<owl::Term> operands) { return make(kind, std::span(operands)); }

  // The blank nodes met that have several definitions, such as a minimum and a maximum. Each is read as their
  // intersection, which loses only that RDF also makes them equal.
  const std::vector<Triple>& extra_definitions() const { return extra_definitions_; }

 private:
  struct Memo {
    owl::Term term = none<owl::Term>;
    std::uint32_t steps = 0;   // What it cost to read, which is what it costs to walk.
    std::uint16_t height = 0;  // Zero until it is read.
    bool entered = false;
  };

  owl::Term anonymous(Node node, bool data);
  owl::Term intersect_definitions(Node node, bool data);
  owl::Term restriction(const Triple& triple);
  owl::Term quantifier(const Triple& triple, Node property);
  owl::Term cardinality(const Triple& triple, Node property);
  owl::Term number(Node node);
  owl::Term facet(Node node);
  void reach(Node node, std::uint32_t depth);

  const Graph& graph_;
  Builder& builder_;
  std::vector<Memo> memos_;  // For an IRI, only the entity that it was last.
  std::uint32_t depth_ = 0;
  std::uint32_t deepest_ = 0;
  std::vector<Triple> extra_definitions_;
};

// The property that a blank node is the inverse of, or none<Node>.
Node inverted_property(const Graph& graph, Node node);

// Adds the axiom unless an operand is none<owl::Term>, and tells which.
bool add_axiom(Builder& builder, owl::Kind kind, std::span<const owl::Term> operands);

}  // namespace sequoia::syntax::rdf
