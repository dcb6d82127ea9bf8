#include "sequoia/sequoia.hpp"

#include <algorithm>

#include "output/incomplete.hpp"
#include "output/taxonomy_writers.hpp"
#include "reasoner/reasoner.hpp"
#include "syntax/input_error.hpp"
#include "syntax/load.hpp"
#include "taxonomy/ancestry.hpp"

namespace sequoia {

using taxonomy::nowhere;
using taxonomy::Position;

struct Taxonomy::State {
  State(std::shared_ptr<const owl::Ontology> ontology, const taxonomy::Subsumptions& subsumptions)
      : source(std::move(ontology)),
        classes(source->terms, subsumptions),
        children(classes.parents().reversed()),
        ancestry(classes.parents()) {}

  // `nowhere` for an unsatisfiable class.
  Position node(std::string_view iri) const {
    if (iri == owl_nothing) return nowhere;
    const Position position = classes.find(iri);
    if (position == nowhere) throw Error("no class has the IRI " + std::string(iri));
    return classes.node_of(position);
  }

  std::vector<std::string> iris(std::span<const Position> positions) const {
    std::vector<std::string> result;
    for (const Position position : positions) result.emplace_back(classes.iri(position));
    return result;
  }

  std::vector<std::string> neighbours(const taxonomy::Graph& graph, std::string_view iri) const {
    const Position found = node(iri);
    return found == nowhere ? std::vector<std::string>() : iris(graph[found]);
  }

  std::shared_ptr<const owl::Ontology> source;  // Holds the text of the IRIs.
  taxonomy::Taxonomy classes;
  taxonomy::Graph children;
  taxonomy::Ancestry ancestry;
  std::string incomplete;
};

Taxonomy::Taxonomy(std::unique_ptr<State> state) : state_(std::move(state)) {}
Taxonomy::Taxonomy(Taxonomy&&) noexcept = default;
Taxonomy& Taxonomy::operator=(Taxonomy&&) noexcept = default;
Taxonomy::~Taxonomy() = default;

const std::string& Taxonomy::incomplete() const { return state_->incomplete; }

std::vector<std::string> Taxonomy::classes() const {
  const std::span<const std::string_view> iris = state_->classes.iris();
  return {iris.begin() + 1, iris.end()};
}

bool Taxonomy::is_satisfiable(std::string_view iri) const { return state_->node(iri) != nowhere; }

bool Taxonomy::is_subclass(std::string_view sub, std::string_view super) const {
  const Position lower = state_->node(sub);
  const Position upper = state_->node(super);
  return lower == nowhere || (upper != nowhere && state_->ancestry.reaches(lower, upper));
}

std::vector<std::string> Taxonomy::equivalents(std::string_view iri) const {
  if (const Position node = state_->node(iri); node != nowhere) return state_->iris(state_->classes.members(node));
  std::vector<std::string> result = state_->iris(state_->classes.unsatisfiable_classes());
  if (!state_->classes.is_consistent()) result.emplace(result.begin(), owl_thing);
  result.emplace(result.begin(), owl_nothing);
  return result;
}

std::vector<std::string> Taxonomy::parents(std::string_view iri) const {
  return state_->neighbours(state_->classes.parents(), iri);
}

std::vector<std::string> Taxonomy::children(std::string_view iri) const {
  return state_->neighbours(state_->children, iri);
}

std::string Taxonomy::to_string() const { return output::write_functional({state_->classes, {}, state_->incomplete}); }

struct Ontology::State {
  template <typename Read>
  void read(Read reader) {
    try {
      reader(*source);
    } catch (const syntax::InputError& error) {
      throw Error(error.what());
    }
  }

  std::string incomplete_reason(const reasoner::Reasoner& reasoner) const {
    owl::Omissions omissions = source->omissions;
    omissions.add(reasoner.omissions());
    return output::incomplete_reason(omissions);
  }

  std::shared_ptr<owl::Ontology> source = std::make_shared<owl::Ontology>();
};

Ontology::Ontology() : state_(std::make_unique<State>()) {}
Ontology::Ontology(Ontology&&) noexcept = default;
Ontology& Ontology::operator=(Ontology&&) noexcept = default;
Ontology::~Ontology() = default;

Ontology Ontology::load(const std::string& path) {
  Ontology result;
  result.state_->read([&](owl::Ontology& ontology) { syntax::load(path, {}, ontology); });
  return result;
}

Ontology Ontology::parse(std::string_view text) {
  Ontology result;
  result.state_->read([&](owl::Ontology& ontology) { syntax::load_text(text, "text", {}, ontology); });
  return result;
}

Consistency Ontology::consistency() {
  reasoner::Reasoner reasoner(state_->source->terms, state_->source->axioms);
  if (!reasoner.is_consistent()) return Consistency::inconsistent;
  return state_->incomplete_reason(reasoner).empty() ? Consistency::consistent : Consistency::unknown;
}

Taxonomy Ontology::classify() {
  reasoner::Reasoner reasoner(state_->source->terms, state_->source->axioms);
  auto state = std::make_unique<Taxonomy::State>(state_->source, reasoner.classify());
  if (state->classes.is_consistent()) state->incomplete = state_->incomplete_reason(reasoner);
  return Taxonomy(std::move(state));
}

}  // namespace sequoia
