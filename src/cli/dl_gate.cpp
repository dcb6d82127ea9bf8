#include "cli/dl_gate.hpp"

#include <fmt/core.h>

#include "cli/words.hpp"
#include "output/escape.hpp"
#include "owl/render.hpp"
#include "questions/dl_restrictions.hpp"

namespace sequoia::cli {

bool passes_dl_gate(Session& session, const owl::Ontology& ontology) {
  const std::vector<questions::Violation> violations = questions::dl_violations(ontology);
  if (violations.empty()) return true;
  session.console().error("the ontology is not in OWL 2 DL: " + counted(violations.size(), "violation", "violations"));
  std::string lines;
  for (std::size_t position = 0; position < violations.size(); ++position) {
    const auto& [cause, axiom] = violations[position];
    if (position == 0 || cause != violations[position - 1].cause)
      lines += fmt::format("  {}\n", output::printable(cause));
    if (axiom != none<owl::Term>)
      lines += fmt::format("    {}\n", output::printable(owl::render(ontology.terms, axiom)));
  }
  session.console().print(lines);
  return false;
}

}  // namespace sequoia::cli
