// Collects the subsumers of all named classes.
#pragma once

#include "reasoner/stages.hpp"
#include "taxonomy/subsumptions.hpp"

namespace sequoia::reasoner {

// If only satisfiability is wanted, there are no rows.
taxonomy::Subsumptions classify(const clauses::ClauseSet& clauses, Stages& stages, Stages::Wanted wanted,
                                const Options& options);

}  // namespace sequoia::reasoner
