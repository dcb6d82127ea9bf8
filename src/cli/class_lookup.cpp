#include "cli/class_lookup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "cli/status.hpp"
#include "cli/words.hpp"
#include "output/escape.hpp"
#include "output/names.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "support/sorted.hpp"

namespace sequoia::cli {
namespace {

using owl::Kind;
using owl::Term;

constexpr std::size_t most_suggestions = 5;
constexpr std::size_t most_candidates = 20;
constexpr std::string_view owl_namespace = "http://www.w3.org/2002/07/owl#";

std::string_view unwrapped(std::string_view text, char open, char close) {
  return text.size() > 2 && text.front() == open && text.back() == close ? text.substr(1, text.size() - 2) : text;
}

// GO:0008150 has the local name GO_0008150.
std::string with_underscore(std::string_view id) {
  std::string name(id);
  if (const std::size_t colon = name.find(':'); colon != std::string::npos) name[colon] = '_';
  return name;
}

std::size_t hash_in_any_case(std::string_view text) { return std::hash<std::string>()(lower_case(text)); }

// For one and for many.
std::pair<std::string_view, std::string_view> nouns_for(Lookup::Kinds kinds) {
  if (kinds.size() > 2) return {"entity", "entities"};
  if (kinds.size() == 2) return {"property", "properties"};
  switch (*kinds.begin()) {
    case Kind::Class:
      return {"class", "classes"};
    case Kind::ObjectProperty:
      return {"object property", "object properties"};
    case Kind::DataProperty:
      return {"data property", "data properties"};
    case Kind::NamedIndividual:
      return {"individual", "individuals"};
    default:
      return {"entity", "entities"};
  }
}

}  // namespace

Lookup::Lookup(const owl::Ontology& ontology)
    : ontology_(ontology), is_known_(owl::occurring_terms(ontology.terms, ontology.axioms)) {
  const owl::Terms& terms = ontology.terms;
  std::fill_n(is_known_.begin(), index(owl::bottom_data_property) + 1, true);
  for (std::uint32_t position = index(owl::bottom_data_property) + 1; position < terms.size(); ++position) {
    const auto term = id_at<Term>(position);
    if (!is_known_[position] || !owl::is_entity(terms.kind(term)) || owl::is_internal(terms, term)) continue;
    const std::string_view name = output::local_name(iri(term));
    local_names_.push_back({hash_in_any_case(name), name, term});
  }
  for (const owl::Label& label : ontology.labels) {
    using enum Kind;
    for (const Term term : with_iri(label.iri, {Class, ObjectProperty, DataProperty, Datatype, NamedIndividual})) {
      labels_.push_back({hash_in_any_case(label.text), label.text, term});
    }
  }
  std::ranges::sort(local_names_, {}, &Alias::hash);
  std::ranges::sort(labels_, {}, &Alias::hash);
}

std::vector<Term> Lookup::candidates(std::string_view name, Kinds kinds) const {
  const std::string id = with_underscore(name);
  const std::string_view label = unwrapped(name, '\'', '\'');
  std::vector<Term> found = with_iri(unwrapped(name, '<', '>'), kinds);
  if (found.empty()) found = with_prefixed_name(name, kinds);
  if (found.empty() && id != name) found = with_iri("http://purl.obolibrary.org/obo/" + id, kinds);
  if (found.empty()) found = called(local_names_, id, kinds, false);
  if (found.empty()) found = called(labels_, label, kinds, false);
  if (found.empty()) found = with_iri(std::string(owl_namespace).append(name), kinds);
  if (found.empty()) found = called(local_names_, id, kinds, true);
  if (found.empty()) found = called(labels_, label, kinds, true);
  if (found.empty()) found = called(local_names_, label, kinds, false);
  // People write part_of for 'part of'.
  std::string spaced(name);
  std::ranges::replace(spaced, '_', ' ');
  if (found.empty()) found = called(labels_, spaced, kinds, true);

  std::sort(found.begin(), found.end(), [&](Term left, Term right) { return iri(left) < iri(right); });
  found.erase(std::unique(found.begin(), found.end(), [&](Term left, Term right) { return iri(left) == iri(right); }),
              found.end());
  return found;
}

Term Lookup::entity(std::string_view name, Kinds kinds) const {
  const std::vector<Term> found = candidates(name, kinds);
  if (found.size() == 1) return found.front();
  const auto [one, many] = nouns_for(kinds);
  const std::string_view bare = unwrapped(name, '\'', '\'');
  if (!found.empty()) {
    throw UserError(fmt::format("{} {} are called '{}'", found.size(), many, bare),
                    "Give one of their IRIs:\n" + listing(found));
  }
  const std::vector<Term> near = near_misses(bare, kinds);
  throw UserError(fmt::format("no {} is called '{}'", one, bare),
                  near.empty() ? "" : "Did you mean:\n" + listing(near));
}

std::vector<Term> Lookup::with_iri(std::string_view text, Kinds kinds) const {
  std::vector<Term> found;
  for (const Kind kind : kinds) {
    const Term term = ontology_.terms.find(kind, text);
    if (index(term) < is_known_.size() && is_known_[index(term)]) found.push_back(term);
  }
  return found;
}

std::vector<Term> Lookup::with_prefixed_name(std::string_view name, Kinds kinds) const {
  const std::size_t colon = name.find(':');
  if (colon == std::string_view::npos) return {};
  const std::string_view prefix = name.substr(0, colon);
  const std::string rest(name.substr(colon + 1));
  for (const auto& [declared, expansion] : ontology_.prefixes) {
    if (declared != prefix) continue;
    if (std::vector<Term> found = with_iri(expansion + rest, kinds); !found.empty()) return found;
  }
  if (prefix == "owl") return with_iri(std::string(owl_namespace) + rest, kinds);
  return prefix.empty() ? called(local_names_, rest, kinds, false) : std::vector<Term>();
}

std::vector<Term> Lookup::called(const std::vector<Alias>& aliases, std::string_view name, Kinds kinds,
                                 bool any_case) const {
  const std::size_t hash = hash_in_any_case(name);
  std::vector<Term> found;
  for (auto alias = std::ranges::lower_bound(aliases, hash, {}, &Alias::hash);
       alias != aliases.end() && alias->hash == hash; ++alias) {
    const bool matches = any_case ? lower_case(alias->text) == lower_case(name) : alias->text == name;
    if (matches && contains(kinds, ontology_.terms.kind(alias->term))) found.push_back(alias->term);
  }
  return found;
}

// Slips of the finger come first, and then names that contain the given one.
std::vector<Term> Lookup::near_misses(std::string_view name, Kinds kinds) const {
  std::vector<std::tuple<std::size_t, std::string_view, Term>> scored;
  const auto compare = [&](const std::vector<Alias>& aliases, const std::string& wanted) {
    const std::size_t tolerance = slip_tolerance(wanted.size());
    for (const Alias& alias : aliases) {
      if (!contains(kinds, ontology_.terms.kind(alias.term))) continue;
      const std::string text = lower_case(alias.text);
      const std::size_t gap = std::max(text.size(), wanted.size()) - std::min(text.size(), wanted.size());
      const std::size_t distance = gap <= tolerance ? edit_distance(wanted, text) : gap;
      const bool contained = wanted.size() > 2 && text.find(wanted) != std::string::npos;
      if (distance <= tolerance || contained) scored.emplace_back(distance, iri(alias.term), alias.term);
    }
  };
  compare(local_names_, lower_case(with_underscore(name)));
  compare(local_names_, lower_case(output::local_name(unwrapped(name, '<', '>'))));
  compare(labels_, lower_case(name));
  std::sort(scored.begin(), scored.end());

  std::vector<Term> best;
  for (const auto& [distance, text, term] : scored) {
    if (best.size() < most_suggestions && !contains(best, term)) best.push_back(term);
  }
  return best;
}

std::string Lookup::listing(std::span<const Term> entities) const {
  output::Labels labels;
  labels.add(ontology_.labels);
  std::string lines;
  for (const Term term : entities.first(std::min(entities.size(), most_candidates))) {
    const std::string_view label = labels.text(iri(term));
    lines += output::printable(label.empty() ? fmt::format("  {}", iri(term))
                                             : fmt::format("  {}  '{}'", iri(term), label)) +
             '\n';
  }
  return lines;
}

}  // namespace sequoia::cli
