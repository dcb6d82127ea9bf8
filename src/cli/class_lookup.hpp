// From what a user calls a class to the class.
#pragma once

#include <string_view>

#include "owl/ontology.hpp"

namespace sequoia::cli {

// Tries the name as an IRI, a prefixed name, an OBO id, a local name and a label, and the last two again without regard
// to case. Throws a UserError that lists the candidates if there are several, or near misses if there is none.
owl::Term find_entity(const owl::Ontology& ontology, owl::Kind kind, std::string_view name);
inline owl::Term find_class(const owl::Ontology& ontology, std::string_view name) {
  return find_entity(ontology, owl::Kind::Class, name);
}

// Whether it has one candidate or more.
bool is_known(const owl::Ontology& ontology, owl::Kind kind, std::string_view name);

}  // namespace sequoia::cli
