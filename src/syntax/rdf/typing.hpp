// What each IRI of a graph is. A triple's meaning depends on that, and real files often leave declarations out.
#pragma once

#include <cstdint>

#include "owl/terms.hpp"
#include "syntax/rdf/graph.hpp"

namespace sequoia::syntax::rdf {

// Gives the nodes the kinds that other documents gave the same IRIs, and then gives each undeclared property the kind
// that its use calls for. A property that occurs in no axiom or restriction gets none.
void infer_kinds(Graph& graph, const owl::Terms& known);

enum class Sort : std::uint8_t { unknown, class_expression, data_range };

// What a node shows itself to be, without its context.
Sort sort_of(const Graph& graph, Node node);

// The members of an owl:AllDisjointClasses, owl:AllDisjointProperties or owl:AllDifferent node, if it is well formed.
std::optional<std::vector<Node>> members_of(const Graph& graph, Node group);

}  // namespace sequoia::syntax::rdf
