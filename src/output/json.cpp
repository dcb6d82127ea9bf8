#include "output/escape.hpp"
#include "output/json_values.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::output {

std::string write_json(const TaxonomyView& view) {
  const taxonomy::Taxonomy& taxonomy = view.taxonomy;
  const auto iri_of = [&](taxonomy::Position position) { return json_string(taxonomy.iri(position)); };
  std::vector<std::string> nodes;
  std::vector<std::string> unsatisfiable;
  for (taxonomy::Position position = 0; taxonomy.is_consistent() && position < taxonomy.size(); ++position) {
    if (!taxonomy.is_satisfiable(position)) unsatisfiable.push_back(iri_of(position));
    if (!taxonomy.is_node(position)) continue;
    nodes.push_back('{' + json_member("classes", json_array(taxonomy.members(position), iri_of)) + ", " +
                    json_member("parents", json_array(taxonomy.parents()[position], iri_of)) + '}');
  }
  const std::string members[] = {
      json_member("incomplete", json_string_or_null(view.incomplete)),
      json_member("consistent", taxonomy.is_consistent() ? "true" : "false"),
      json_member("nodes", json_block("[]", nodes, 1)),
      json_member("unsatisfiable", json_block("[]", unsatisfiable, 1)),
      json_member("labels", json_labels(taxonomy.iris(), view.labels)),
  };
  return json_block("{}", members, 0) + '\n';
}

}  // namespace sequoia::output
