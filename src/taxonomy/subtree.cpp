#include "taxonomy/subtree.hpp"

namespace sequoia::taxonomy {
namespace {

// `node` is `nowhere` for the unsatisfiable classes.
std::vector<bool> classes_under(const Taxonomy& taxonomy, Position node) {
  std::vector<bool> under(taxonomy.size());
  if (node != nowhere) {
    under[node] = true;
    mark_reachable(taxonomy.parents().reversed(), under);
  }
  for (Position position = 0; position < taxonomy.size(); ++position) {
    under[position] = taxonomy.is_satisfiable(position) ? under[taxonomy.node_of(position)] : node == nowhere;
  }
  return under;
}

}  // namespace

Subsumptions subtree(const Taxonomy& taxonomy, owl::Term root) {
  const std::vector<bool> under = classes_under(taxonomy, taxonomy.node_of(root));

  Subsumptions result;
  std::vector<Position> renumbered(taxonomy.size(), nowhere);
  for (Position position = 0; position < taxonomy.size(); ++position) {
    if (!under[position] && position != Taxonomy::top) continue;
    renumbered[position] = static_cast<Position>(result.classes.size());
    result.classes.push_back(taxonomy.term(position));
    result.unsatisfiable.push_back(!taxonomy.is_satisfiable(position));
  }

  const auto link = [&](std::span<const Position> targets) {
    for (const Position target : targets) {
      if (under[target]) result.rows.push_back(renumbered[target]);
    }
  };
  for (const owl::Term term : result.classes) {
    const Position position = taxonomy.find(term);
    if (const Position node = taxonomy.node_of(position); node != nowhere) link({&node, 1});
    link(taxonomy.members(position));
    link(taxonomy.parents()[position]);
    result.row_starts.push_back(result.rows.size());
  }
  return result;
}

}  // namespace sequoia::taxonomy
