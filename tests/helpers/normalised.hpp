// The clauses of axioms written as for parse_axioms.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

#include "helpers/asking.hpp"
#include "normalise/normalise.hpp"

namespace sequoia::tests {

struct Normalised {
  explicit Normalised(std::string_view text) {
    const std::vector<owl::Term> axioms = parse_axioms(text, ontology);
    clauses = normalise::normalise(ontology.terms, axioms, omissions);
  }

  // By its local name.
  clauses::Concept operator[](const std::string& name) const {
    const auto found = std::ranges::find(clauses.classes, ontology.terms.find(owl::Kind::Class, "http://t/" + name));
    return id_at<clauses::Concept>(clauses::first_named_concept + (found - clauses.classes.begin()));
  }

  owl::Ontology ontology;
  owl::Omissions omissions;
  clauses::ClauseSet clauses;
};

}  // namespace sequoia::tests
