// What `classify`, `diff` and `batch` find out about one ontology: its classes, and what the flags add.
#pragma once

#include <string>
#include <vector>

#include "cli/session.hpp"
#include "inferences/statements.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::cli {

struct Hierarchies {
  const taxonomy::Taxonomy& classes;
  std::vector<taxonomy::Taxonomy> properties = {};  // Those of objects and of data, if anything needs them.
  std::vector<taxonomy::Relation> relations = {};
  std::string incomplete = {};
};

// Several files are not expected to have the same properties.
enum class UnknownProperty : std::uint8_t { refuse, skip };

// Warns of all that was left out.
Hierarchies infer_hierarchies(Session& session, owl::Ontology& ontology, UnknownProperty unknown);

// In the format of the settings. The view shows the classes, or a part of them.
std::string write_hierarchies(const Settings& settings, const owl::Ontology& ontology, const Hierarchies& found,
                              const output::TaxonomyView& view);

// The same for any statements. JSON has the classes as nodes, if they are given.
std::string write_statements(const Settings& settings, const owl::Ontology& ontology, inferences::Statements statements,
                             std::string_view incomplete, const taxonomy::Taxonomy* classes = nullptr);

}  // namespace sequoia::cli
