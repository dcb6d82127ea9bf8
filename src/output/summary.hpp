// The size and logic of an ontology.
#pragma once

#include <cstddef>
#include <string>

#include "owl/ontology.hpp"

namespace sequoia::output {

// Without owl:Thing and owl:Nothing.
std::size_t class_count(const owl::Ontology& ontology);
std::size_t logical_axiom_count(const owl::Ontology& ontology);

// The output of `info`.
std::string write_summary(const owl::Ontology& ontology);

}  // namespace sequoia::output
