// The restrictions that make an OWL 2 ontology one of OWL 2 DL. Sections are those of the structural specification.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "owl/ontology.hpp"

namespace sequoia::questions {

struct Violation {
  std::string cause;
  owl::Term axiom;  // none<Term> if the fault is in the header.

  auto operator<=>(const Violation&) const = default;
};

// Sorted, so that the axioms with one cause stand together. It sees no annotations, since readers keep none.
std::vector<Violation> dl_violations(const owl::Ontology& ontology);

// The parts, which each have a file.
void check_names(const owl::Ontology& ontology, std::vector<Violation>& found);
void check_data(const owl::Ontology& ontology, std::vector<Violation>& found);
void check_properties(const owl::Ontology& ontology, std::vector<Violation>& found);
void check_anonymous_individuals(const owl::Ontology& ontology, std::vector<Violation>& found);

bool is_reserved(std::string_view iri);

// Blames each axiom for the terms in it, itself included, that have a cause. `cause_of` gives an empty one for most.
void blame_terms(const owl::Ontology& ontology, const std::function<std::string(owl::Term)>& cause_of,
                 std::vector<Violation>& found);

}  // namespace sequoia::questions
