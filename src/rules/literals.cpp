#include "rules/literals.hpp"

#include <algorithm>
#include <array>

#include "datatypes/polarity.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "rules/built_ins/operations.hpp"
#include "support/sorted.hpp"

namespace sequoia::rules {

using owl::Kind;
using owl::Term;

namespace {

// Nothing follows from it.
Term made_class(owl::Terms& terms) { return terms.leaf(Kind::Class, owl::internal_mark + std::string("made")); }

// Any two of these share no value or billions, and so do their complements.
bool is_wide(const owl::Terms& terms, Term operand) {
  if (terms.kind(operand) == Kind::Number) return terms.text(operand).size() < 5;
  if (terms.kind(operand) != Kind::Datatype) return terms.kind(operand) == Kind::DataProperty;
  const std::string_view iri = terms.text(operand);
  constexpr std::array names{"integer", "decimal", "long", "int", "double", "float", "string", "anyURI", "dateTime"};
  return operand == owl::rdfs_literal ||
         (iri.starts_with(xsd_namespace) && contains(names, iri.substr(xsd_namespace.size())));
}

}  // namespace

Literals::Literals(owl::Terms& terms, std::span<const Term> axioms, const Limits& limits)
    : terms_(terms),
      map_(terms, limits),
      definitions_(terms, axioms, map_, reported_elsewhere_),
      related_(terms.size()) {
  for (const Term axiom : axioms) {
    if (terms.kind(axiom) < Kind::SubDataPropertyOf || terms.kind(axiom) > Kind::DisjointDataProperties) continue;
    for (const Term property : terms.operands(axiom)) {
      if (!contains(terms.operands(axiom), owl::top_data_property))
        related_.unite(index(property), index(terms.operand(axiom, 0)));
    }
  }
  const std::vector<bool> occurs = owl::occurring_terms(terms, axioms);
  for (std::uint32_t position = 0; position < occurs.size(); ++position) {
    if (occurs[position]) read(id_at<Term>(position));
  }
}

void Literals::read(Term term) {
  const Kind kind = terms_.kind(term);
  const std::span<const Term> operands = terms_.operands(term);
  if (kind == Kind::Literal) {
    mentioned_.push_back(term);
  } else if (kind == Kind::DataPropertyAssertion) {
    family_of(operands[0]).asserted.push_back(operands[2]);
  } else if (kind == Kind::DataHasValue) {
    family_of(operands[0]).in_restrictions.push_back(operands[1]);
  } else if (kind == Kind::Head) {
    for (const Term atom : operands) {
      if (terms_.kind(atom) != Kind::DataPropertyAtom) continue;
      Family& family = family_of(terms_.operand(atom, 0));
      const Term value = terms_.operand(atom, 2);
      if (terms_.kind(value) == Kind::Literal) family.in_restrictions.push_back(value);
      family.is_set_by_rules |= terms_.kind(value) != Kind::Literal;
    }
  } else if (kind == Kind::DataOneOf) {
    enumerated_.insert(operands.begin(), operands.end());
  } else if (kind == Kind::FacetRestriction) {
    const std::string_view facet = terms_.text(operands[0]);
    has_finite_strings_ |= !facet.ends_with("clusive");
  } else if (datatypes::is_data_restriction(kind) || kind == Kind::DataPropertyRange) {
    for (const Term property : operands) {
      if (terms_.kind(property) != Kind::DataProperty) continue;
      family_of(property).has_restrictions |= kind != Kind::DataPropertyRange;
      family_of(property).may_be_narrow |=
          !std::ranges::all_of(operands, [&](Term one) { return is_wide(terms_, one); });
    }
  }
}

std::uint32_t Literals::number(Term literal) {
  const auto [entry, is_new] = first_with_value_.try_emplace(literal, literal);
  if (is_new) {
    if (const auto value = map_.value_of(literal))
      entry->second = by_value_.try_emplace(value->key(), literal).first->second;
  }
  return index(entry->second);
}

// By a range with finitely many values. Most literals are strings, and few ranges of strings are finite.
bool Literals::can_be_forced(Term literal) {
  const Term datatype = terms_.operand(literal, 1);
  const bool is_text = datatype == owl::xsd_string || datatype == owl::rdf_plain_literal;
  return enumerated_.contains(literal) || ((!is_text || has_finite_strings_) && map_.value_of(literal));
}

std::vector<Term> Literals::possible_values(Term property) {
  const Family& family = family_of(property);
  std::vector<Term> values = family.asserted;
  append(values, family.in_restrictions);
  if (family.has_restrictions && family.may_be_narrow) {
    std::ranges::copy_if(mentioned_, std::back_inserter(values), [&](Term literal) { return can_be_forced(literal); });
  }
  return values;
}

std::vector<Term> Literals::inferable_values(Term property) {
  return family_of(property).is_set_by_rules ? mentioned_ : possible_values(property);
}

std::vector<Term> Literals::assignable_values(Term property) { return family_of(property).in_restrictions; }

// Literals without a known value are joined by their spelling, but two spellings could be one value.
void Literals::check_comparison(Term rule, Term property, Term literal) {
  std::vector<Term> values = possible_values(property);
  if (literal != none<Term>) std::erase(values, literal);
  if (values.empty()) return;
  if (literal != none<Term>) values.push_back(literal);
  if (std::ranges::any_of(values, [&](Term value) { return !map_.value_of(value); })) doubtful_.insert(rule);
}

std::uint32_t Literals::add_test(Term rule, Term atom, bool is_negated) {
  Test& test = tests_.emplace_back(Test{rule, is_negated});
  const std::span<const Term> operands = terms_.operands(atom);
  if (terms_.kind(atom) == Kind::DataRangeAtom) {
    test.range.emplace(terms_, map_, definitions_, operands.first(1));
  } else {
    test.built_in = find_built_in(terms_.text(operands[0]), operands.size() - 1);
  }
  return static_cast<std::uint32_t>(tests_.size() - 1);
}

bool Literals::passes(std::uint32_t position, std::span<std::uint32_t> arguments) {
  const Test& test = tests_[position];
  const Truth truth = evaluate_test(test, arguments);
  if (truth == Truth::unknown) doubtful_.insert(test.rule);
  return truth == (test.is_negated ? Truth::no : Truth::yes);
}

Truth Literals::evaluate_test(const Test& test, std::span<std::uint32_t> arguments) {
  static_assert(id_at<Term>(clauses::unbound) == none<Term>);
  std::vector<Term> literals(arguments.size());
  std::ranges::transform(arguments, literals.begin(), id_at<Term>);
  if (test.range) {
    const datatypes::Extent& extent = test.range->extent(0);
    const auto value = map_.value_of(literals[0]);
    if (!value) return extent.certain == test.range->all() ? Truth::yes : Truth::unknown;
    const std::uint32_t cell = test.range->cell_of(*value);
    return datatypes::has(extent.certain, cell)    ? Truth::yes
           : datatypes::has(extent.possible, cell) ? Truth::unknown
                                                   : Truth::no;
  }
  const Truth truth = evaluate(*test.built_in, literals, terms_, map_);
  if (truth == Truth::yes)
    std::ranges::transform(literals, arguments.begin(), [&](Term literal) { return number(literal); });
  return truth;
}

void Literals::miss(std::uint32_t relation, std::uint32_t value) { missed_.emplace(relation, value); }

std::vector<Term> Literals::missed_values() const {
  std::vector<Term> axioms;
  for (const auto& [relation, value] : missed_) {
    const Term restriction = terms_.make(Kind::DataHasValue, {heads_.at(relation).property, id_at<Term>(value)});
    axioms.push_back(terms_.make(Kind::SubClassOf, {restriction, made_class(terms_)}));
  }
  return axioms;
}

}  // namespace sequoia::rules
