// A taxonomy as statements about two classes, for the formats that are lists of triples.
#pragma once

#include <string_view>

#include "taxonomy/taxonomy.hpp"

namespace sequoia::output {

enum class Relation { subclass, equivalent };

// Calls visit(subject IRI, relation, object IRI) for the statements about one class. They are those of the default
// format, with each further member of a node equivalent to the first.
template <typename Visit>
void for_each_statement(const taxonomy::Taxonomy& taxonomy, taxonomy::Position position, Visit visit) {
  const std::string_view iri = taxonomy.iri(position);
  if (!taxonomy.is_satisfiable(position)) {
    visit(iri, Relation::subclass, taxonomy::nothing_iri);
  } else if (!taxonomy.is_node(position)) {
    visit(iri, Relation::equivalent, taxonomy.iri(taxonomy.node_of(position)));
  }
  for (const taxonomy::Position parent : taxonomy.parents()[position])
    visit(iri, Relation::subclass, taxonomy.iri(parent));
}

// How many positions have statements: of an inconsistent ontology, only that of owl:Thing is given.
inline taxonomy::Position described_count(const taxonomy::Taxonomy& taxonomy) {
  return taxonomy.is_consistent() ? taxonomy.size() : 1;
}

}  // namespace sequoia::output
