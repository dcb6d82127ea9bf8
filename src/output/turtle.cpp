#include "output/escape.hpp"
#include "output/functional.hpp"
#include "output/incomplete.hpp"
#include "output/triples.hpp"

namespace sequoia::output {
namespace {

constexpr std::string_view header = R"(@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

[] a owl:Ontology .
)";

std::string resource(const owl::Terms& terms, owl::Term term) {
  if (terms.kind(term) != owl::Kind::Literal)
    return is_top_or_bottom(term) ? spell(terms, term) : turtle_iri(terms.text(term));
  const std::span<const owl::Term> parts = terms.operands(term);
  std::string text = json_string(terms.text(parts[0]));
  if (parts.size() > 2) return text.append("@").append(terms.text(parts[2]));
  return parts[1] == owl::xsd_string ? text : text + "^^" + turtle_iri(terms.text(parts[1]));
}

std::string predicate_and_object(const owl::Terms& terms, const inferences::Statement& statement) {
  const std::string object = resource(terms, statement.object);
  if (statement.kind == owl::Kind::ClassAssertion) return "a " + object;
  if (statement.property == none<owl::Term>) return std::string(predicate_of(statement.kind)) + ' ' + object;
  const std::string property = resource(terms, statement.property);
  if (statement.kind != owl::Kind::SubClassOf) return property + ' ' + object;
  return "rdfs:subClassOf [ a owl:Restriction ; owl:onProperty " + property + " ; owl:someValuesFrom " + object + " ]";
}

}  // namespace

// Each entity is given its type, or a reader could not tell an assertion from an annotation.
std::string write_turtle(const StatementView& view) {
  std::string out = incomplete_line(view.incomplete).append(header);
  const inferences::Statements statements = sorted_statements(view);
  auto next = statements.begin();
  for (const owl::Term entity : entities_of(view)) {
    const auto is_described = [&] { return next != statements.end() && next->subject == entity; };
    if (is_top_or_bottom(entity) && !is_described()) continue;
    const owl::Kind kind = view.terms.kind(entity);
    out.append("\n").append(resource(view.terms, entity)).append(" a owl:");
    out += kind == owl::Kind::DataProperty ? "DatatypeProperty" : owl::name_of(kind);
    if (const owl::Label* label = view.labels.find(view.terms.text(entity))) {
      out.append(" ;\n  rdfs:label ").append(json_string(label->text)).append(language_suffix(*label));
    }
    for (; is_described(); ++next) {
      if (next->kind != owl::Kind::Declaration) out.append(" ;\n  ").append(predicate_and_object(view.terms, *next));
    }
    out += " .\n";
  }
  return out;
}

}  // namespace sequoia::output
