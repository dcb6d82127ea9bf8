#include "cli/verification.hpp"

#include <fmt/core.h>

#include <memory>

#include "output/axioms.hpp"
#include "verify/verify.hpp"

namespace sequoia::cli {

Answer verified(Session& session, owl::Ontology& ontology, const taxonomy::Taxonomy& classes, const Answer& answer) {
  Console& console = session.console();
  const auto tally = std::make_shared<verify::Tally>();
  const Session::LastWords finish = [&console, tally, total = classes.size(), answer](const std::string& cause) {
    const std::size_t by_both = tally->by_both;
    const std::size_t by_models = tally->by_models;
    console.note(fmt::format("confirmed {} of {} classes: {} by both engines, {} by checked models and their modules",
                             by_both + by_models, total, by_both, by_models));
    if (by_both + by_models < total)
      console.warn(fmt::format("{} unconfirmed: {}", total - by_both - by_models, cause));
    return answer;
  };
  session.on_limit(finish);

  reasoner::Options options = session.reasoner_options();
  const StageTimer timer(std::exchange(options.statistics, nullptr), "verify");
  const auto disagreement = verify::verify(ontology.terms, ontology.axioms, classes, options, *tally);
  if (!disagreement) {
    session.on_limit([answer](const std::string&) { return answer; });
    return finish(classes.is_consistent() ? "rules have made values that the checker does not know"
                                          : "saturation does not confirm the inconsistency");
  }

  const Answer refusal{std::nullopt, Status::disagreement};
  session.on_limit([refusal](const std::string&) { return refusal; });
  console.error(fmt::format(
      "a bug in Sequoia: the routes disagree on SubClassOf(<{}> <{}>): {}. Please report it with this ontology:",
      ontology.terms.text(disagreement->sub), ontology.terms.text(disagreement->super), disagreement->cause));
  console.print(
      output::write_ontology(ontology, verify::small_example(ontology.terms, ontology.axioms, *disagreement, options)));
  return refusal;
}

}  // namespace sequoia::cli
