// Small ontologies for tests, to and from text.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "owl/ontology.hpp"

namespace sequoia::tests {

inline constexpr std::string_view sample_namespace = "http://example.org/";

// Axioms in functional syntax, where ":A" is in the sample namespace.
owl::Ontology parse_axioms(std::string_view axioms);

// A whole document, with prefixed names.
std::string to_document(const owl::Terms& terms, std::span<const owl::Term> axioms);

// ":A" or "owl:Thing".
std::string short_name(const owl::Terms& terms, owl::Term entity);

// GoogleTest allows no hyphens.
std::string test_name(std::string_view name);

}  // namespace sequoia::tests
