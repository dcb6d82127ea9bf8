#include "syntax/rdf/vocabulary.hpp"

#include <algorithm>
#include <utility>

namespace sequoia::syntax::rdf {
namespace {

constexpr std::string_view xsd_namespace = "http://www.w3.org/2001/XMLSchema#";

constexpr auto namespaces = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"rdf:", rdf_namespace},
    {"rdfs:", "http://www.w3.org/2000/01/rdf-schema#"},
    {"owl:", owl_namespace},
    {"xsd:", xsd_namespace},
    {"swrl:", "http://www.w3.org/2003/11/swrl#"},
    {"swrlb:", "http://www.w3.org/2003/11/swrlb#"},
});

constexpr auto reserved_namespaces = std::to_array<std::string_view>({
    "http://www.w3.org/2000/01/rdf-schema",
    owl_namespace,
    "http://www.w3.org/2006/12/owl11#",
    "http://www.w3.org/2006/12/owl2#",
    "http://www.daml.org/2001/03/daml+oil#",
    // A common slip, which would otherwise turn every axiom into an annotation.
    "https://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "https://www.w3.org/2000/01/rdf-schema#",
    "https://www.w3.org/2002/07/owl#",
});

}  // namespace

std::string expand_vocabulary(std::string_view name) {
  for (const auto& [prefix, iri] : namespaces) {
    if (name.starts_with(prefix)) return std::string(iri).append(name.substr(prefix.size()));
  }
  return std::string(name);
}

bool is_in_xsd_namespace(std::string_view iri) { return iri.starts_with(xsd_namespace); }

bool is_in_reserved_namespace(std::string_view iri) {
  // rdf:_1, rdf:_2 and so on only number the members of a container.
  if (iri.starts_with(rdf_namespace)) return !iri.substr(rdf_namespace.size()).starts_with('_');
  return std::any_of(reserved_namespaces.begin(), reserved_namespaces.end(),
                     [iri](std::string_view start) { return iri.starts_with(start); });
}

bool is_builtin_ontology(std::string_view iri) {
  return std::any_of(namespaces.begin(), namespaces.end(), [iri](const auto& known) {
    return iri == known.second || iri == known.second.substr(0, known.second.size() - 1);
  });
}

}  // namespace sequoia::syntax::rdf
