#include "output/escape.hpp"
#include "output/functional.hpp"
#include "output/incomplete.hpp"
#include "output/statements.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::output {
namespace {

constexpr std::string_view header = R"(@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

[] a owl:Ontology .
)";

std::string resource(std::string_view iri) {
  if (iri == taxonomy::thing_iri) return "owl:Thing";
  return iri == taxonomy::nothing_iri ? "owl:Nothing" : turtle_iri(iri);
}

}  // namespace

std::string write_turtle(const TaxonomyView& view) {
  std::string out = incomplete_line(view.incomplete).append(header);
  for (taxonomy::Position position = 0; position < described_count(view.taxonomy); ++position) {
    const std::string_view iri = view.taxonomy.iri(position);
    out.append("\n").append(resource(iri)).append(" a owl:Class");
    if (const owl::Label* label = view.labels.find(iri)) {
      out.append(" ;\n  rdfs:label ").append(json_string(label->text)).append(language_suffix(*label));
    }
    for_each_statement(view.taxonomy, position, [&](std::string_view, Relation relation, std::string_view object) {
      out += relation == Relation::subclass ? " ;\n  rdfs:subClassOf " : " ;\n  owl:equivalentClass ";
      out += resource(object);
    });
    out += " .\n";
  }
  return out;
}

}  // namespace sequoia::output
