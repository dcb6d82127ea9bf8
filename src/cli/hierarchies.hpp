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

// Refuses flags that do not go together.
void check_inference_flags(const Settings& settings);

// The IRIs of the properties that --relations names in this ontology, or "all". Several files are not expected to have
// the same ones, so an unknown name can be skipped.
enum class UnknownProperty : std::uint8_t { refuse, skip };
std::vector<std::string> related_properties(const Settings& settings, const owl::Ontology& ontology,
                                            UnknownProperty unknown);

// Warns of all that was left out.
Hierarchies infer_hierarchies(Session& session, owl::Ontology& ontology, const std::vector<std::string>& related);

// In the format of the settings. The view shows the classes, or a part of them.
std::string write_hierarchies(const Settings& settings, owl::Ontology& ontology, const Hierarchies& found,
                              const output::TaxonomyView& view);

// The same for any statements. JSON has the classes as nodes, if they are given.
std::string write_statements(const Settings& settings, owl::Ontology& ontology, inferences::Statements statements,
                             std::string_view incomplete, const taxonomy::Taxonomy* classes = nullptr);

}  // namespace sequoia::cli
