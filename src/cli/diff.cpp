#include <unistd.h>

#include <cstdlib>

#include "cli/class_lookup.hpp"
#include "cli/hierarchies.hpp"
#include "output/difference_writers.hpp"
#include "output/incomplete.hpp"
#include "support/sorted.hpp"
#include "taxonomy/asserted.hpp"

namespace sequoia::cli {
namespace {

// A saved taxonomy is an ontology like any other, except that it may carry a mark. Git passes /dev/null for a file that
// a version does not have.
owl::Ontology& read_side(Session& session, const std::string& path) {
  if (path == "/dev/null") return session.new_ontology();
  owl::Ontology& ontology = session.load(path, session.settings().needs_labels());
  if (ontology.first_line.starts_with(output::incomplete_prefix)) {
    ontology.omissions.add(ontology.first_line.substr(output::incomplete_prefix.size()),
                           path + " was saved with this mark");
  }
  return ontology;
}

// A saved hierarchy of classes needs no reasoner.
Hierarchies hierarchies_of(Session& session, owl::Ontology& side, const std::vector<std::string>& related) {
  const auto plain =
      session.settings().changes_statements() ? std::nullopt : taxonomy::plain_hierarchy(side.terms, side.axioms);
  if (!plain) return infer_hierarchies(session, side, related);
  const taxonomy::Taxonomy& classes = session.reduce(side.terms, *plain);
  return {.classes = classes, .incomplete = session.report_omissions(side, {}, !classes.is_consistent())};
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
  if (on_terminal && view.is_empty()) session.console().note("no differences");
  const char* no_colour = std::getenv("NO_COLOR");
  return output::write_difference_text(view, on_terminal && (no_colour == nullptr || *no_colour == '\0'));
}

}  // namespace

Answer diff(Session& session) {
  const Settings& settings = session.settings();
  owl::Ontology& old_side = read_side(session, settings.operands[0]);
  owl::Ontology& new_side = read_side(session, settings.operands[1]);
  for (const std::string& name : settings.relations) {
    // This refuses a name that neither has.
    if (name != "all" && !is_known(old_side, owl::Kind::ObjectProperty, name))
      find_entity(new_side, owl::Kind::ObjectProperty, name);
  }
  // A saved taxonomy has no prefixes, and perhaps no labels, so a name counts for both sides if either knows it.
  std::vector<std::string> related = related_properties(settings, old_side, UnknownProperty::skip);
  append(related, related_properties(settings, new_side, UnknownProperty::skip));
  const Hierarchies before = hierarchies_of(session, old_side, related);
  const Hierarchies after = hierarchies_of(session, new_side, related);

  // The classes come first.
  std::vector<taxonomy::Difference> differences{{before.classes, after.classes}};
  if (before.classes.is_consistent() && after.classes.is_consistent()) {
    const taxonomy::Relations old_relations{old_side.terms, before.classes, before.relations};
    const taxonomy::Relations new_relations{new_side.terms, after.classes, after.relations};
    differences[0].lost.relations = surplus(old_relations, new_relations);
    differences[0].gained.relations = surplus(new_relations, old_relations);
    for (std::size_t kind = 0; kind < before.properties.size(); ++kind)
      differences.emplace_back(before.properties[kind], after.properties[kind]);
  }

  output::Labels labels;
  if (settings.labels) {
    labels.add(old_side.labels);
    labels.add(new_side.labels);
  }
  const bool failed = std::ranges::any_of(differences, [&](const auto& one) { return fails(settings, one); });
  const Status status =
      session.status_with(before.incomplete + ";" + after.incomplete, failed ? Status::check_failed : Status::done);
  return {write_difference(session, {{before.classes, before.incomplete},
                                     {after.classes, after.incomplete},
                                     differences[0],
                                     labels,
                                     std::span(differences).subspan(1),
                                     !settings.relations.empty()}),
          after.classes.is_consistent() ? status : Status::inconsistent};
}

}  // namespace sequoia::cli
