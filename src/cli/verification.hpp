// `classify --verify`.
#pragma once

#include "cli/session.hpp"

namespace sequoia::cli {

// Says how much of the classes it confirms, and gives the answer back unless it finds a disagreement.
Answer verified(Session& session, owl::Ontology& ontology, const taxonomy::Taxonomy& classes, const Answer& answer);

}  // namespace sequoia::cli
