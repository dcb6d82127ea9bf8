#include "cli/session.hpp"
#include "output/taxonomy_writers.hpp"

namespace sequoia::cli {

Answer classify(Session& session) {
  const Settings& settings = session.settings();
  owl::Ontology& ontology = session.load(settings.operands[0]);
  reasoner::Reasoner& reasoner = session.new_reasoner(ontology);
  const taxonomy::Taxonomy& taxonomy = session.classify(ontology, reasoner);
  const std::string incomplete = session.report_omissions(ontology, reasoner.omissions(), !taxonomy.is_consistent());
  const StageTimer timer(session.statistics(), writing_stage);
  return {output::write_functional({taxonomy, {}, incomplete}),
          taxonomy.is_consistent() ? session.status_with(incomplete) : Status::inconsistent};
}

}  // namespace sequoia::cli
