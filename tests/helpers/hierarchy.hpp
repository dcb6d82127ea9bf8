// Taxonomies for tests, made without the reasoner.
#pragma once

#include <string_view>

#include "owl/ontology.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::taxonomy {

// From words like "A<B" (subclass), "A=B" (equivalent) and "A" (declared). The IRI of A is "urn:A", and "Thing" and
// "Nothing" are OWL's.
struct Hierarchy {
  explicit Hierarchy(std::string_view words);

  owl::Term term(std::string_view name) const;

  owl::Ontology ontology;
  Taxonomy taxonomy;
};

}  // namespace sequoia::taxonomy
