#include "taxonomy/taxonomy.hpp"

#include <algorithm>

#include "support/sorted.hpp"
#include "taxonomy/iri_order.hpp"
#include "taxonomy/reduction.hpp"

namespace sequoia::taxonomy {

Taxonomy::Taxonomy(const owl::Terms& terms, const Subsumptions& subsumptions) {
  const std::vector<Position> origins = sort_classes(terms, subsumptions.classes);
  nodes_.assign(size(), nowhere);
  if (subsumptions.unsatisfiable[Subsumptions::top]) {
    members_ = parents_ = Graph::grouping(nodes_, size());
    return;
  }

  const Reduction reduction = reduce(subsumptions);
  const auto group_of = [&](Position position) { return reduction.group_of[origins[position]]; };
  std::vector<Position> first_members(size(), nowhere);
  for (Position position = 0; position < size(); ++position) {
    if (group_of(position) == nowhere) continue;
    Position& first = first_members[group_of(position)];
    if (first == nowhere || (first != top && iris_[position] < iris_[first])) first = position;
  }

  std::vector<Position> row;
  for (Position position = 0; position < size(); ++position) {
    if (group_of(position) != nowhere) nodes_[position] = first_members[group_of(position)];
    row.clear();
    if (is_node(position)) {
      for (const Position parent : reduction.parents[group_of(position)]) row.push_back(first_members[parent]);
    }
    sort_unique(row);
    parents_.add_row(row);
  }
  list_members();
}

std::vector<Position> Taxonomy::sort_classes(const owl::Terms& terms, std::span<const owl::Term> classes) {
  std::vector<std::string_view> iris;
  iris.reserve(classes.size());
  for (const owl::Term term : classes) iris.push_back(terms.text(term));

  std::vector<Position> origins = line_order(iris);
  const auto thing = std::find(origins.begin(), origins.end(), Subsumptions::top);
  std::rotate(origins.begin(), thing, thing + 1);

  positions_.assign(index(*std::max_element(classes.begin(), classes.end())) + 1, nowhere);
  for (const Position origin : origins) {
    positions_[index(classes[origin])] = size();
    iris_.push_back(iris[origin]);
    terms_.push_back(classes[origin]);
  }
  return origins;
}

void Taxonomy::list_members() {
  const Graph groups = Graph::grouping(nodes_, size());
  std::vector<Position> row;
  for (Position node = 0; node < size(); ++node) {
    row.assign(groups[node].begin(), groups[node].end());
    std::sort(row.begin() + (node == top ? 1 : 0), row.end(),
              [&](Position left, Position right) { return iris_[left] < iris_[right]; });
    members_.add_row(row);
  }
}

Position Taxonomy::find(std::string_view iri) const {
  if (iri == thing_iri) return top;
  const auto found = std::lower_bound(iris_.begin() + 1, iris_.end(), iri, line_less);
  return found != iris_.end() && *found == iri ? static_cast<Position>(found - iris_.begin()) : nowhere;
}

std::vector<Position> Taxonomy::unsatisfiable_classes() const {
  std::vector<Position> result;
  for (Position position = top + 1; position < size(); ++position) {
    if (!is_satisfiable(position)) result.push_back(position);
  }
  return result;
}

}  // namespace sequoia::taxonomy
