#include <unistd.h>

#include <cstdlib>

#include "cli/session.hpp"
#include "output/difference_writers.hpp"
#include "output/incomplete.hpp"
#include "taxonomy/asserted.hpp"

namespace sequoia::cli {
namespace {

struct Side {
  const taxonomy::Taxonomy& taxonomy;
  std::string incomplete;
};

// A saved taxonomy is an ontology like any other, except that it may carry a mark and needs no reasoner.
Side read_side(Session& session, const std::string& path, output::Labels& labels) {
  owl::Ontology& ontology = session.load(path, session.settings().labels);
  labels.add(ontology.labels);
  if (ontology.first_line.starts_with(output::incomplete_prefix)) {
    ontology.omissions.add(ontology.first_line.substr(output::incomplete_prefix.size()),
                           path + " was saved with this mark");
  }
  const auto finish = [&](const taxonomy::Taxonomy& taxonomy, const owl::Omissions& omissions) {
    return Side{taxonomy, session.report_omissions(ontology, omissions, !taxonomy.is_consistent())};
  };
  if (const auto hierarchy = taxonomy::plain_hierarchy(ontology.terms, ontology.axioms)) {
    return finish(session.reduce(ontology.terms, *hierarchy), {});
  }
  reasoner::Reasoner& reasoner = session.new_reasoner(ontology);
  const taxonomy::Taxonomy& taxonomy = session.classify(ontology, reasoner);
  return finish(taxonomy, reasoner.omissions());
}

bool fails(const Settings& settings, const taxonomy::Difference& difference) {
  if (settings.fail_on.empty()) return !difference.empty();
  return (settings.fails_on("lost") && difference.lost.entails_more()) ||
         (settings.fails_on("gained") && difference.gained.entails_more()) ||
         (settings.fails_on("unsatisfiable") && !difference.gained.unsatisfiable.empty()) ||
         (settings.fails_on("equivalent") && !difference.gained.equivalences.empty());
}

std::string write_difference(Session& session, const output::DifferenceView& view) {
  const Settings& settings = session.settings();
  if (settings.format == "json") return output::write_difference_json(view);
  if (settings.format == "markdown") return output::write_difference_markdown(view);
  const bool on_terminal = settings.output == "-" && is_capable_terminal(STDOUT_FILENO);
  if (on_terminal && view.difference.empty()) session.console().note("no differences");
  const char* no_colour = std::getenv("NO_COLOR");
  return output::write_difference_text(view, on_terminal && (no_colour == nullptr || *no_colour == '\0'));
}

}  // namespace

Answer diff(Session& session) {
  const Settings& settings = session.settings();
  output::Labels labels;
  const Side before = read_side(session, settings.operands[0], labels);
  const Side after = read_side(session, settings.operands[1], labels);
  const taxonomy::Difference difference(before.taxonomy, after.taxonomy);

  const Status verdict = fails(settings, difference) ? Status::check_failed : Status::done;
  return {write_difference(
              session, {{before.taxonomy, before.incomplete}, {after.taxonomy, after.incomplete}, difference, labels}),
          after.taxonomy.is_consistent() ? session.status_with(before.incomplete + ";" + after.incomplete, verdict)
                                         : Status::inconsistent};
}

}  // namespace sequoia::cli
