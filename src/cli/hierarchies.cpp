#include "cli/hierarchies.hpp"

#include "cli/class_lookup.hpp"
#include "cli/words.hpp"
#include "inferences/properties.hpp"
#include "inferences/relations.hpp"
#include "output/html.hpp"
#include "output/statement_writers.hpp"
#include "support/sorted.hpp"

namespace sequoia::cli {

void check_inference_flags(const Settings& settings) {
  if (settings.changes_statements() && lists("tree|dot|html", settings.format)) {
    throw UserError("--format " + settings.format + " draws only the classes",
                    "--with, --relations and --new-only go with functional, turtle, tsv or json.\n");
  }
  if (settings.sriq && (settings.needs_properties() || !settings.relations.empty()))
    throw UserError("--sriq keeps only the classes, so it gives no properties and no relations");
}

std::vector<std::string> related_properties(const Settings& settings, const owl::Ontology& ontology,
                                            UnknownProperty unknown) {
  constexpr owl::Kind kind = owl::Kind::ObjectProperty;
  std::vector<std::string> iris;
  for (const std::string& name : settings.relations) {
    if (name == "all") {
      iris.push_back(name);
    } else if (unknown == UnknownProperty::refuse || is_known(ontology, kind, name)) {
      iris.emplace_back(ontology.terms.text(find_entity(ontology, kind, name)));
    }
  }
  return iris;
}

Hierarchies infer_hierarchies(Session& session, owl::Ontology& ontology, const std::vector<std::string>& related) {
  const Settings& settings = session.settings();
  const reasoner::Options options = session.reasoner_options();
  owl::Omissions omissions;
  const inferences::Source source{ontology.terms, ontology.axioms, options, omissions};
  std::vector<owl::Term> properties;
  if (!related.empty()) properties = inferences::named_properties(source, owl::Kind::ObjectProperty);
  std::erase_if(properties, [&](owl::Term one) {
    return !contains(related, "all") && !contains(related, ontology.terms.text(one));
  });

  reasoner::Reasoner& reasoner = session.new_reasoner(ontology);
  Hierarchies found{session.classify(ontology, reasoner)};
  omissions = reasoner.omissions();
  if (found.classes.is_consistent()) {
    if (settings.needs_properties()) {
      for (const taxonomy::Subsumptions& rows : inferences::classify_properties(source))
        found.properties.emplace_back(ontology.terms, rows);
    }
    found.relations = inferences::find_relations(source, found.classes, properties);
  }
  found.incomplete = session.report_omissions(ontology, omissions, !found.classes.is_consistent());
  return found;
}

std::string write_hierarchies(const Settings& settings, owl::Ontology& ontology, const Hierarchies& found,
                              const output::TaxonomyView& view) {
  const std::string& format = settings.format;
  if (format == "tree") return output::write_tree(view);
  if (format == "dot") return output::write_dot(view);
  if (format == "html") return output::write_html(view, ontology.iri);
  if (!settings.changes_statements() && format != "tsv" && format != "turtle")
    return format == "json" ? output::write_json(view) : output::write_functional(view);

  inferences::Statements statements;
  inferences::add_relations(found.classes, found.relations, statements);
  std::erase_if(statements, [&](const inferences::Statement& relation) {
    return view.taxonomy.find(relation.subject) == taxonomy::nowhere;
  });
  if (settings.wants("properties")) {
    for (const taxonomy::Taxonomy& properties : found.properties) inferences::add_hierarchy(properties, statements);
  } else {
    std::vector<owl::Term> used;
    for (const inferences::Statement& relation : statements) used.push_back(relation.property);
    sort_unique(used);
    for (const owl::Term property : used) statements.push_back({owl::Kind::Declaration, property});
  }
  inferences::add_hierarchy(view.taxonomy, statements);
  return write_statements(settings, ontology, std::move(statements), found.incomplete, &view.taxonomy);
}

std::string write_statements(const Settings& settings, owl::Ontology& ontology, inferences::Statements statements,
                             std::string_view incomplete, const taxonomy::Taxonomy* classes) {
  if (settings.new_only && !contains(statements, inferences::inconsistency))
    inferences::keep_new(ontology.terms, ontology.axioms, statements);
  output::Labels labels;
  if (settings.labels) labels.add(ontology.labels);
  const output::StatementView view{ontology.terms, statements,      labels,
                                   incomplete,     settings.labels, settings.wants("values")};
  if (settings.format == "json") return output::write_statements_json(view, settings.new_only ? nullptr : classes);
  if (settings.format == "tsv") return output::write_tsv(view);
  if (settings.format == "turtle") return output::write_turtle(view);
  return settings.format.empty() && classes == nullptr ? output::write_lines(view) : output::write_document(view);
}

}  // namespace sequoia::cli
