#include "output/escape.hpp"
#include "output/json_values.hpp"
#include "output/triples.hpp"
#include "support/sorted.hpp"

namespace sequoia::output {
namespace {

std::vector<std::string> first_members(std::string_view incomplete, bool is_consistent) {
  return {json_member("incomplete", json_string_or_null(incomplete)),
          json_member("consistent", is_consistent ? "true" : "false")};
}

void add_class_members(const taxonomy::Taxonomy& taxonomy, std::vector<std::string>& members) {
  const auto iri_of = [&](taxonomy::Position position) { return json_string(taxonomy.iri(position)); };
  std::vector<std::string> nodes;
  std::vector<std::string> unsatisfiable;
  for (taxonomy::Position position = 0; taxonomy.is_consistent() && position < taxonomy.size(); ++position) {
    if (!taxonomy.is_satisfiable(position)) unsatisfiable.push_back(iri_of(position));
    if (!taxonomy.is_node(position)) continue;
    nodes.push_back('{' + json_member("classes", json_array(taxonomy.members(position), iri_of)) + ", " +
                    json_member("parents", json_array(taxonomy.parents()[position], iri_of)) + '}');
  }
  members.push_back(json_member("nodes", json_block("[]", nodes, 1)));
  members.push_back(json_member("unsatisfiable", json_block("[]", unsatisfiable, 1)));
}

std::string json_row(const Row& row) {
  std::string object = '{' + json_member("subject", json_string(row.subject));
  const auto add = [&](std::string_view name, std::string_view text) {
    object.append(", ").append(json_member(name, json_string(text)));
  };
  add("relation", row.relation);
  add("object", row.object);
  if (!row.datatype.empty()) add("datatype", row.datatype);
  if (!row.language.empty()) add("language", row.language);
  return object + '}';
}

}  // namespace

std::string write_json(const TaxonomyView& view) {
  std::vector<std::string> members = first_members(view.incomplete, view.taxonomy.is_consistent());
  add_class_members(view.taxonomy, members);
  members.push_back(json_member("labels", json_labels(view.taxonomy.iris(), view.labels)));
  return json_block("{}", members, 0) + '\n';
}

std::string write_statements_json(const StatementView& view, const taxonomy::Taxonomy* classes) {
  const bool is_consistent = !contains(view.statements, inferences::inconsistency);
  std::vector<std::string> members = first_members(view.incomplete, is_consistent);
  if (classes != nullptr) add_class_members(*classes, members);

  std::vector<std::string> rows;
  for (const inferences::Statement& statement : sorted_statements(view)) {
    const bool is_in_nodes = classes != nullptr && view.terms.kind(statement.subject) == owl::Kind::Class &&
                             statement.property == none<owl::Term>;
    const std::optional<Row> row = row_of(view.terms, statement);
    if (row && is_consistent && !is_in_nodes) rows.push_back(json_row(*row));
  }
  members.push_back(json_member("statements", json_block("[]", rows, 1)));

  std::vector<std::string_view> iris;
  for (const owl::Term entity : entities_of(view)) iris.push_back(view.terms.text(entity));
  iris.erase(std::unique(iris.begin(), iris.end()), iris.end());
  members.push_back(json_member("labels", json_labels(iris, view.labels)));
  return json_block("{}", members, 0) + '\n';
}

}  // namespace sequoia::output
