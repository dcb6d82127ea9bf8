#include "taxonomy/reduction.hpp"

#include "taxonomy/ancestry.hpp"

namespace sequoia::taxonomy {
namespace {

Graph with_edges_to_top(const Subsumptions& input) {
  Graph graph;
  for (Position position = 0; position < input.classes.size(); ++position) {
    graph.add(Subsumptions::top);
    graph.add_row(input.of(position));
  }
  return graph;
}

Graph condense(const Graph& graph, const std::vector<Position>& group_of) {
  const Graph members = Graph::grouping(group_of, graph.size());
  Graph result;
  for (Position group = 0; group < members.size(); ++group) {
    for (const Position member : members[group]) {
      for (const Position target : graph[member]) {
        if (group_of[target] != group && group_of[target] != nowhere) result.add(group_of[target]);
      }
    }
    result.end_row();
  }
  return result;
}

}  // namespace

// Equivalent classes are the cycles of the graph.
Reduction reduce(const Subsumptions& input) {
  const Graph graph = with_edges_to_top(input);
  Reduction result{components(graph), {}};
  for (Position position = 0; position < graph.size(); ++position) {
    if (input.unsatisfiable[position]) result.group_of[position] = nowhere;
  }
  const Ancestry ancestry(condense(graph, result.group_of));
  for (Position group = 0; group < graph.size(); ++group) result.parents.add_row(ancestry.direct_parents(group));
  return result;
}

}  // namespace sequoia::taxonomy
