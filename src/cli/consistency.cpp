#include "cli/session.hpp"

namespace sequoia::cli {

Answer consistency(Session& session) {
  owl::Ontology& ontology = session.load(session.settings().operands);
  reasoner::Reasoner& reasoner = session.new_reasoner(ontology);
  const bool consistent = reasoner.is_consistent();
  const std::string incomplete = session.report_omissions(ontology, reasoner.omissions(), !consistent);
  if (!consistent) return {"inconsistent\n", Status::inconsistent};
  return {incomplete.empty() ? "consistent\n" : "unknown\n",
          session.settings().allows(incomplete) ? Status::done : Status::incomplete};
}

}  // namespace sequoia::cli
