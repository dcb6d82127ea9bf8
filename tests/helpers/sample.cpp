#include "helpers/sample.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "owl/render.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 4> prefixes{{
    {":", sample_namespace},
    {"owl:", "http://www.w3.org/2002/07/owl#"},
    {"rdfs:", "http://www.w3.org/2000/01/rdf-schema#"},
    {"xsd:", "http://www.w3.org/2001/XMLSchema#"},
}};

std::string in_document(std::string_view axioms) {
  std::string text;
  for (const auto& [name, expansion] : prefixes) {
    text.append("Prefix(").append(name).append("=<").append(expansion).append(">)\n");
  }
  return text.append("Ontology(\n").append(axioms).append(")\n");
}

}  // namespace

owl::Ontology parse_axioms(std::string_view axioms) {
  owl::Ontology ontology;
  syntax::load_text(in_document(axioms), "sample", {}, ontology);
  return ontology;
}

std::string to_document(const owl::Terms& terms, std::span<const owl::Term> axioms) {
  std::string text;
  for (const owl::Term axiom : axioms) {
    text += owl::render(terms, axiom, [&](owl::Term entity) { return short_name(terms, entity); }) + '\n';
  }
  return in_document(text);
}

std::string short_name(const owl::Terms& terms, owl::Term entity) {
  const std::string_view iri = terms.text(entity);
  for (const auto& [name, expansion] : prefixes) {
    if (iri.starts_with(expansion)) return std::string(name).append(iri.substr(expansion.size()));
  }
  return '<' + std::string(iri) + '>';
}

std::string test_name(std::string_view name) {
  std::string result(name);
  std::ranges::replace(result, '-', '_');
  return result;
}

}  // namespace sequoia::tests
