// The reserved vocabulary (sections 3.1 and 5.1 to 5.6), and typing (5.8.1).
#include <fmt/core.h>

#include <algorithm>

#include "owl/render.hpp"
#include "owl/signature.hpp"
#include "questions/dl_restrictions.hpp"
#include "support/sorted.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

constexpr std::string_view reserved_namespaces[] = {
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#", "http://www.w3.org/2000/01/rdf-schema#",
    "http://www.w3.org/2001/XMLSchema#", "http://www.w3.org/2002/07/owl#"};

constexpr std::string_view built_in_annotation_properties[] = {
    "http://www.w3.org/2000/01/rdf-schema#label",    "http://www.w3.org/2000/01/rdf-schema#comment",
    "http://www.w3.org/2000/01/rdf-schema#seeAlso",  "http://www.w3.org/2000/01/rdf-schema#isDefinedBy",
    "http://www.w3.org/2002/07/owl#deprecated",      "http://www.w3.org/2002/07/owl#versionInfo",
    "http://www.w3.org/2002/07/owl#priorVersion",    "http://www.w3.org/2002/07/owl#backwardCompatibleWith",
    "http://www.w3.org/2002/07/owl#incompatibleWith"};

// No IRI may be both.
constexpr std::pair<Kind, Kind> rival_kinds[] = {{Kind::Class, Kind::Datatype},
                                                 {Kind::ObjectProperty, Kind::DataProperty},
                                                 {Kind::ObjectProperty, Kind::AnnotationProperty},
                                                 {Kind::DataProperty, Kind::AnnotationProperty}};

// Which of the reserved datatypes exist is for check_data to say.
bool is_built_in(const owl::Terms& terms, Term entity) {
  const Kind kind = terms.kind(entity);
  return entity <= owl::bottom_data_property || (kind == Kind::Datatype && is_reserved(terms.text(entity))) ||
         (kind == Kind::AnnotationProperty && contains(built_in_annotation_properties, terms.text(entity)));
}

}  // namespace

bool is_reserved(std::string_view iri) {
  return std::ranges::any_of(reserved_namespaces, [&](std::string_view start) { return iri.starts_with(start); });
}

void check_names(const owl::Ontology& ontology, std::vector<Violation>& found) {
  const owl::Terms& terms = ontology.terms;
  if (is_reserved(ontology.iri)) found.push_back({"the ontology's IRI is in the reserved vocabulary", none<Term>});

  const std::vector<bool> occurs = owl::occurring_terms(terms, ontology.axioms);
  std::vector<bool> is_declared(terms.size());
  for (const Term axiom : ontology.axioms) {
    if (terms.kind(axiom) == Kind::Declaration) is_declared[index(terms.operand(axiom, 0))] = true;
    if (terms.kind(axiom) == Kind::DatatypeDefinition && is_reserved(terms.text(terms.operand(axiom, 0))))
      found.push_back({owl::render(terms, terms.operand(axiom, 0)) + " is reserved, and cannot be defined", axiom});
  }
  // What could not be read may hold the declaration. The answer is then marked.
  const bool has_all_declarations = ontology.omissions.empty();

  const auto cause_of = [&](Term term) -> std::string {
    const Kind kind = terms.kind(term);
    if (!owl::is_entity(kind) || is_built_in(terms, term)) return "";
    const std::string_view iri = terms.text(term);
    const auto is_also = [&](Kind other) {
      return terms.find(other, iri) != none<Term> && occurs[index(terms.find(other, iri))];
    };
    if (is_reserved(iri)) return fmt::format("<{}> is reserved, and cannot be of the type {}", iri, owl::name_of(kind));
    for (const auto& [one, other] : rival_kinds) {
      if ((kind == one && is_also(other)) || (kind == other && is_also(one)))
        return fmt::format("<{}> is of both the types {} and {}", iri, owl::name_of(one), owl::name_of(other));
    }
    if (kind == Kind::NamedIndividual || is_declared[index(term)] || !has_all_declarations) return "";
    return fmt::format("<{}> is not declared as of the type {}", iri, owl::name_of(kind));
  };
  blame_terms(ontology, cause_of, found);
}

}  // namespace sequoia::questions
