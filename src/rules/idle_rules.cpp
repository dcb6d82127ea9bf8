#include "rules/idle_rules.hpp"

#include <algorithm>

#include "owl/module.hpp"
#include "owl/signature.hpp"
#include "support/sorted.hpp"

namespace sequoia::rules {
namespace {

using owl::Kind;
using owl::Term;

bool has_variable_for_individuals(const owl::Terms& terms, Term rule) {
  const auto has_one = [&](Term atom) {
    const Kind kind = terms.kind(atom);
    const bool is_about_data = kind == Kind::DataRangeAtom || kind == Kind::BuiltInAtom;
    return !is_about_data && terms.kind(terms.operand(atom, 1)) == Kind::Variable;
  };
  return std::ranges::any_of(terms.operands(rule),
                             [&](Term side) { return std::ranges::any_of(terms.operands(side), has_one); });
}

bool may_fire(const owl::Terms& terms, Term rule, const std::vector<bool>& is_reached) {
  return std::ranges::all_of(terms.operands(terms.operand(rule, 0)), [&](Term atom) {
    const Term predicate = terms.operand(atom, 0);
    const bool may_be_emptied = predicate > owl::bottom_data_property && terms.kind(predicate) <= Kind::DataProperty;
    return !may_be_emptied || is_reached[index(predicate)];
  });
}

// Through these, the instance of any class can tell an individual something.
bool has_nominals(const owl::Terms& terms, std::span<const Term> axioms) {
  return !owl::signature(terms, axioms, Kind::ObjectOneOf).empty() ||
         !owl::signature(terms, axioms, Kind::ObjectHasValue).empty() ||
         owl::occurring_terms(terms, axioms)[index(owl::top_object_property)];
}

}  // namespace

void drop_idle_rules(const owl::Terms& terms, std::span<const Term> others, std::vector<Term>& rules) {
  if (owl::signature(terms, others, Kind::NamedIndividual).empty()) {
    std::erase_if(rules, [&](Term rule) { return has_variable_for_individuals(terms, rule); });
  }
  if (rules.empty()) return;

  std::vector<Term> schema;
  std::vector<Term> seeds;
  for (const Term axiom : others) {
    const Kind kind = terms.kind(axiom);
    if (kind >= Kind::ClassAssertion) seeds.push_back(terms.operand(axiom, 0));
    if (owl::is_logical_axiom(kind) && !owl::is_assertion(kind)) schema.push_back(axiom);
  }
  sort_unique(seeds);
  std::vector<Term> statements = schema;
  append(statements, seeds);
  append(statements, rules);
  if (has_nominals(terms, statements)) append(seeds, owl::signature(terms, others, Kind::Class));

  owl::ModuleExtractor extractor(terms, schema, owl::Locality::bottom);
  std::vector<Term> idle = rules;
  for (std::size_t before = 0; !idle.empty() && std::exchange(before, idle.size()) != idle.size();) {
    std::vector<Term> reached = extractor.extract(seeds);
    append(reached, seeds);
    const std::vector<bool> is_reached = owl::occurring_terms(terms, reached);
    const auto is_live = [&](Term rule) { return may_fire(terms, rule, is_reached); };
    std::ranges::copy_if(idle, std::back_inserter(seeds), is_live);
    std::erase_if(idle, is_live);
  }
  std::ranges::sort(idle);
  std::erase_if(rules, [&](Term rule) { return std::ranges::binary_search(idle, rule); });
}

}  // namespace sequoia::rules
