#pragma once

#include "cli/session.hpp"

namespace sequoia::cli {

// Whether the ontology keeps the restrictions of OWL 2 DL. It lists each axiom that does not.
bool passes_dl_gate(Session& session, const owl::Ontology& ontology);

}  // namespace sequoia::cli
