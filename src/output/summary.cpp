#include "output/summary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "output/escape.hpp"
#include "owl/expressivity.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"

namespace sequoia::output {
namespace {

using owl::Kind;
using owl::Term;

std::size_t entity_count(const owl::Ontology& ontology, Kind kind) {
  const std::vector<Term> entities = owl::signature(ontology.terms, ontology.axioms, kind);
  return std::count_if(entities.begin(), entities.end(), [&](Term entity) {
    const bool built_in = entity <= owl::bottom_data_property;
    return !built_in && !owl::is_internal(ontology.terms, entity);
  });
}

template <typename Value>
std::string row(std::string_view name, const Value& value) {
  return fmt::format("{:<35} {}\n", std::string(name) + ':', value);
}

}  // namespace

std::size_t class_count(const owl::Ontology& ontology) { return entity_count(ontology, Kind::Class); }

std::size_t logical_axiom_count(const owl::Ontology& ontology) {
  return std::count_if(ontology.axioms.begin(), ontology.axioms.end(),
                       [&](Term axiom) { return owl::is_logical_axiom(ontology.terms.kind(axiom)); });
}

std::string write_summary(const owl::Ontology& ontology) {
  std::string out;
  if (!ontology.iri.empty()) out += row("ontology", printable(ontology.iri));
  out += row("logic", owl::expressivity(ontology.terms, ontology.axioms));
  out += row("classes", class_count(ontology));
  out += row("object properties", entity_count(ontology, Kind::ObjectProperty));
  out += row("data properties", entity_count(ontology, Kind::DataProperty));
  out += row("individuals", entity_count(ontology, Kind::NamedIndividual));
  out += row("logical axioms", logical_axiom_count(ontology));

  std::map<Kind, std::size_t> counts;
  for (const Term axiom : ontology.axioms) ++counts[ontology.terms.kind(axiom)];
  for (const auto& [kind, count] : counts) {
    if (owl::is_logical_axiom(kind)) out += row(fmt::format("  {}", owl::name_of(kind)), count);
  }
  return out;
}

}  // namespace sequoia::output
