// The axioms about properties, whose triples look the same for object, data and annotation properties.
#pragma once

#include "syntax/rdf/expressions.hpp"

namespace sequoia::syntax::rdf {

// Each function adds what a triple says, and tells whether that is all that it could mean for an answer.
class PropertyAxioms {
 public:
  PropertyAxioms(const Graph& graph, Expressions& expressions, Builder& builder)
      : graph_(graph), read_(expressions), builder_(builder) {}

  bool sub_property(Node sub, Node super);
  bool chain(Node list, Node super);
  bool inverse(Node first, Node second);
  // Equivalence or disjointness, as one of the two kinds.
  bool relate(const std::vector<Node>& properties, owl::Kind for_objects, owl::Kind for_data);
  bool domain(Node property, Node domain);
  bool range(Node property, Node range);
  bool characteristic(Node property, Node type);
  bool key(Node owner, Node list);
  bool negative_assertion(Node node);

 private:
  bool is_only_annotation(Node property) const;
  bool data_range(owl::Term property, Node range);
  bool add(owl::Kind kind, std::initializer_list<owl::Term> operands) { return add_axiom(builder_, kind, operands); }

  const Graph& graph_;
  Expressions& read_;
  Builder& builder_;
};

}  // namespace sequoia::syntax::rdf
