#include <unistd.h>

#include <algorithm>

#include "cli/hierarchies.hpp"
#include "inferences/individuals.hpp"
#include "support/sorted.hpp"

namespace sequoia::cli {

Answer realize(Session& session) {
  const Settings& settings = session.settings();
  owl::Ontology& ontology = session.load(settings.operands, settings.needs_labels());
  reasoner::Reasoner& reasoner = session.new_reasoner(ontology);
  const taxonomy::Taxonomy& classes = session.classify(ontology, reasoner);
  if (!classes.is_consistent()) {
    session.report_omissions(ontology, reasoner.omissions(), true);
    session.warn_of_inconsistency();
    return {write_statements(settings, ontology, {inferences::inconsistency}, ""), Status::inconsistent};
  }

  using inferences::WhichTypes;
  inferences::Statements statements;
  add_types(classes, reasoner.realise(), settings.wants("all-types") ? WhichTypes::all : WhichTypes::direct,
            statements);
  owl::Omissions omissions = reasoner.omissions();
  std::vector<owl::Term> axioms = ontology.axioms;
  append(axioms, reasoner.made_values());
  inferences::add_facts({ontology.terms, axioms, session.reasoner_options(), omissions},
                        {settings.wants("assertions"), settings.wants("values"), settings.wants("same")}, statements);
  const std::string incomplete = session.report_omissions(ontology, omissions);
  const StageTimer timer(session.statistics(), writing_stage);
  std::string text = write_statements(settings, ontology, std::move(statements), incomplete);
  // The functional syntax has no escapes for the control characters in a value.
  if (settings.wants("values") && settings.output == "-" && isatty(STDOUT_FILENO) == 1)
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; }, '?');
  return {std::move(text), session.status_with(incomplete)};
}

}  // namespace sequoia::cli
