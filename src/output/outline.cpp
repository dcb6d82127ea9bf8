#include "output/outline.hpp"

#include <strings.h>

#include <algorithm>

namespace sequoia::output {
namespace {

using taxonomy::Position;
using taxonomy::Taxonomy;

std::vector<std::string_view> iris_in_box(const TaxonomyView& view, Position position) {
  if (!view.taxonomy.is_satisfiable(position)) return {view.taxonomy.iri(position)};
  std::vector<std::string_view> iris;
  if (position == Taxonomy::top && view.root != Taxonomy::top) return iris;
  for (const Position member : view.taxonomy.members(position)) iris.push_back(view.taxonomy.iri(member));
  return iris;
}

}  // namespace

Outline::Outline(const TaxonomyView& view) {
  const Taxonomy& taxonomy = view.taxonomy;
  if (!taxonomy.is_consistent()) {
    names = {"owl:Thing = owl:Nothing (the ontology is inconsistent)"};
    iris = {{taxonomy::thing_iri, taxonomy::nothing_iri}};
    children.end_row();
    roots = {0};
    return;
  }

  std::vector<Position> unsatisfiable = taxonomy.unsatisfiable_classes();
  if (view.root != taxonomy::nowhere) roots.push_back(view.root);
  for (Position position = 0; position < taxonomy.size(); ++position) iris.push_back(iris_in_box(view, position));
  iris.emplace_back();
  if (!unsatisfiable.empty() || roots.empty()) {
    iris.back() = {taxonomy::nothing_iri};
    roots.push_back(taxonomy.size());
  }

  const Names namer(taxonomy.iris(), view.labels);
  for (const std::vector<std::string_view>& box : iris) {
    std::string& name = names.emplace_back();
    for (const std::string_view iri : box) name.append(name.empty() ? "" : " = ").append(namer.display(iri));
  }

  const auto add_sorted = [&](std::vector<Position> row) {
    std::stable_sort(row.begin(), row.end(), [&](Position left, Position right) {
      return strcasecmp(names[left].c_str(), names[right].c_str()) < 0;
    });
    children.add_row(row);
  };
  const taxonomy::Graph below = taxonomy.parents().reversed();
  for (Position box = 0; box < below.size(); ++box) {
    add_sorted(iris[box].empty() ? std::vector<Position>() : std::vector(below[box].begin(), below[box].end()));
  }
  add_sorted(std::move(unsatisfiable));
}

}  // namespace sequoia::output
