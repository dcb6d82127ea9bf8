#include "helpers/hierarchy.hpp"

#include <sstream>
#include <stdexcept>
#include <string>

#include "taxonomy/asserted.hpp"

namespace sequoia::taxonomy {
namespace {

std::string iri_of(std::string_view name) {
  return (name == "Thing" || name == "Nothing" ? "http://www.w3.org/2002/07/owl#" : "urn:") + std::string(name);
}

Subsumptions read_words(std::string_view words, owl::Ontology& ontology) {
  using owl::Kind;
  owl::Terms& terms = ontology.terms;
  std::istringstream stream{std::string(words)};
  for (std::string word; stream >> word;) {
    const std::size_t sign = word.find_first_of("<=");
    std::vector operands{terms.leaf(Kind::Class, iri_of(word.substr(0, sign)))};
    Kind kind = Kind::Declaration;
    if (sign != std::string::npos) {
      kind = word[sign] == '<' ? Kind::SubClassOf : Kind::EquivalentClasses;
      operands.push_back(terms.leaf(Kind::Class, iri_of(word.substr(sign + 1))));
    }
    ontology.axioms.push_back(terms.make(kind, operands));
  }
  if (auto subsumptions = plain_hierarchy(terms, ontology.axioms)) return std::move(*subsumptions);
  throw std::logic_error("not a plain hierarchy");
}

}  // namespace

Hierarchy::Hierarchy(std::string_view words) : taxonomy(ontology.terms, read_words(words, ontology)) {}

owl::Term Hierarchy::term(std::string_view name) const { return ontology.terms.find(owl::Kind::Class, iri_of(name)); }

}  // namespace sequoia::taxonomy
