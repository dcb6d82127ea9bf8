#include <fmt/core.h>

#include "cli/class_lookup.hpp"
#include "cli/dl_gate.hpp"
#include "cli/hierarchies.hpp"
#include "cli/verification.hpp"
#include "cli/words.hpp"
#include "output/escape.hpp"
#include "output/taxonomy_writers.hpp"
#include "taxonomy/asserted.hpp"
#include "taxonomy/subtree.hpp"

namespace sequoia::cli {
namespace {

using taxonomy::Position;
using taxonomy::Taxonomy;

// Names the first few offenders. Each is a class, or a node if `whole_nodes`.
std::string offenders(const output::TaxonomyView& view, std::span<const Position> positions, bool whole_nodes) {
  constexpr std::size_t most_named = 20;
  const output::Names names(view.taxonomy.iris(), view.labels);
  std::string lines;
  for (const Position& position : positions.first(std::min(positions.size(), most_named))) {
    std::string line;
    for (const Position member : whole_nodes ? view.taxonomy.members(position) : std::span(&position, 1)) {
      line.append(line.empty() ? "  " : " = ").append(names.display(view.taxonomy.iri(member)));
    }
    lines += output::printable(line) + '\n';
  }
  if (positions.size() > most_named) lines += fmt::format("  and {} more\n", positions.size() - most_named);
  return lines;
}

// Also says what fails them.
bool passes_gates(Session& session, const owl::Ontology& ontology, const Hierarchies& found,
                  const output::Labels& labels) {
  const output::TaxonomyView view{found.classes, labels};
  std::vector<Position> classes;
  std::vector<Position> nodes;
  if (session.settings().fails_on("unsatisfiable")) classes = view.taxonomy.unsatisfiable_classes();
  if (session.settings().fails_on("equivalent")) {
    nodes = taxonomy::unasserted_equivalences(view.taxonomy, ontology.terms, ontology.axioms);
  }

  Console& console = session.console();
  if (!classes.empty()) {
    console.error(counted(classes.size(), "class is", "classes are") +
                  " unsatisfiable; 'sequoia explain FILE --unsatisfiable' shows why");
    console.print(offenders(view, classes, false));
  }
  if (!nodes.empty()) {
    console.error(counted(nodes.size(), "group of classes is", "groups of classes are") +
                  " equivalent without being asserted so");
    console.print(offenders(view, nodes, true));
  }
  bool passes = classes.empty() && nodes.empty();
  for (const Taxonomy& properties : found.properties) {
    const std::vector<Position> empty = properties.unsatisfiable_classes();
    if (empty.empty() || !session.settings().fails_on("unsatisfiable-property")) continue;
    console.error(counted(empty.size(), "property is", "properties are") + " unsatisfiable");
    console.print(offenders({properties, labels}, empty, false));
    passes = false;
  }
  return passes;
}

}  // namespace

Answer classify(Session& session) {
  const Settings& settings = session.settings();
  check_inference_flags(settings);
  if (settings.verify && (settings.reasoning.approximate || !settings.reasoning.model_search))
    throw UserError("--verify checks a full answer, so it cannot go with --approximate or --no-model-search");
  const bool is_for_browsing = lists("tree|html", settings.format);
  owl::Ontology& ontology = session.load(settings.operands, settings.needs_labels() || is_for_browsing);
  const owl::Term root = settings.root ? find_class(ontology, *settings.root) : owl::thing;
  const bool is_allowed = !settings.fails_on("not-dl") || passes_dl_gate(session, ontology);
  const Hierarchies found =
      infer_hierarchies(session, ontology, related_properties(settings, ontology, UnknownProperty::refuse));
  const Taxonomy& whole = found.classes;
  const std::string& incomplete = found.incomplete;

  output::Labels labels;
  if (settings.labels || (is_for_browsing && output::are_opaque(whole.iris()))) labels.add(ontology.labels);
  Status status = Status::inconsistent;
  if (whole.is_consistent()) {
    const bool passes = passes_gates(session, ontology, found, labels) && is_allowed;
    status = session.status_with(incomplete, passes ? Status::done : Status::check_failed);
  } else {
    session.warn_of_inconsistency();
  }

  const bool narrowed = root != owl::thing && whole.is_consistent();
  const Taxonomy& shown = narrowed ? session.reduce(ontology.terms, taxonomy::subtree(whole, root)) : whole;
  const Position root_node = narrowed ? shown.node_of(root) : Taxonomy::top;
  const output::TaxonomyView view{shown, labels, incomplete, root_node};
  const auto write = [&] {
    const StageTimer timer(session.statistics(), writing_stage);
    return write_hierarchies(settings, ontology, found, view);
  };
  Answer answer{write(), status};
  if (settings.verify) return verified(session, ontology, whole, answer);
  return answer;
}

}  // namespace sequoia::cli
