#include "reasoner/describe.hpp"

#include <string_view>
#include <unordered_map>

#include "clauses/dl_clause.hpp"
#include "normalise/normalise.hpp"
#include "owl/internal.hpp"

namespace sequoia::reasoner {
namespace {

class Namer {
 public:
  Namer(const owl::Terms& terms, const clauses::ClauseSet& set) : terms_(terms) {
    for (const owl::Term entity : set.classes) note(entity);
    for (const owl::Term entity : set.properties) note(entity);
    for (const auto& [entity, nominal] : set.named_individuals) note(entity);
  }

  std::string name(owl::Term entity, std::string fallback) const {
    if (!is_from_input(entity)) return fallback;
    const std::string_view local = local_name(entity);
    return !local.empty() && uses_.at(local) == 1 ? std::string(local) : '<' + std::string(terms_.text(entity)) + '>';
  }

 private:
  bool is_from_input(owl::Term entity) const { return entity != none<owl::Term> && !owl::is_internal(terms_, entity); }

  std::string_view local_name(owl::Term entity) const {
    const std::string_view iri = terms_.text(entity);
    return iri.substr(iri.find_last_of("#/:") + 1);
  }

  void note(owl::Term entity) {
    if (is_from_input(entity)) ++uses_[local_name(entity)];
  }

  const owl::Terms& terms_;
  std::unordered_map<std::string_view, int> uses_;
};

clauses::SymbolNames name_symbols(const owl::Terms& terms, const clauses::ClauseSet& set) {
  const Namer namer(terms, set);
  clauses::SymbolNames names{{"owl:Thing", "owl:Nothing"}, {}};
  for (std::uint32_t i = clauses::first_named_concept; i < set.concept_count; ++i) {
    const owl::Term entity = i < set.named_end() ? set.class_of(id_at<clauses::Concept>(i)) : none<owl::Term>;
    names.concepts.push_back(namer.name(entity, "_:C" + std::to_string(i)));
  }
  for (const owl::Term entity : set.properties) {
    names.properties.push_back(namer.name(entity, "_:r" + std::to_string(names.properties.size())));
  }
  const auto name_nominal = [&](owl::Term entity, clauses::Concept nominal) {
    names.concepts[index(nominal)] = '{' + namer.name(entity, "_:a" + std::to_string(index(nominal))) + '}';
  };
  for (const clauses::Individual& individual : set.individuals) name_nominal(none<owl::Term>, individual.nominal);
  for (const auto& [entity, nominal] : set.named_individuals) name_nominal(entity, nominal);
  return names;
}

}  // namespace

std::string describe_clauses(owl::Terms& terms, std::span<const owl::Term> axioms, owl::Omissions& omissions) {
  const clauses::ClauseSet set = normalise::normalise(terms, axioms, omissions);
  const clauses::SymbolNames names = name_symbols(terms, set);
  std::string text;
  clauses::for_each_dl_clause(set, [&](const clauses::DlClause& clause) { text += to_string(clause, names) + '\n'; });
  return text;
}

}  // namespace sequoia::reasoner
