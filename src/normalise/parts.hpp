// Keeps the axioms about owl:Thing in one part of an ontology away from the unrelated parts.
//
// Without nominals, models over disjoint signatures can be laid over each other, once each is copied often enough to
// have the same size. So a class only has to satisfy its own part, as long as every part has a model. Each part gets a
// concept in place of top, which its classes and successors have, and ClauseSet::thing has all of these.
#pragma once

#include "clauses/clause_set.hpp"

namespace sequoia::normalise {

void separate_parts(clauses::ClauseSet& clauses);

}  // namespace sequoia::normalise
