#include "normalise/value_keys.hpp"

#include <algorithm>

#include "datatypes/polarity.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "support/union_find.hpp"

namespace sequoia::normalise {
namespace {

using owl::Kind;
using owl::Term;

// By term: the data properties for which a class expression may demand a value, and their relatives.
std::vector<bool> demanded_properties(const owl::Terms& terms, std::span<const Term> axioms) {
  UnionFind families(terms.size());
  std::vector<Term> demanding;
  for (const Term axiom : axioms) {
    const Kind kind = terms.kind(axiom);
    const std::span<const Term> operands = terms.operands(axiom);
    if (kind == Kind::SubDataPropertyOf || kind == Kind::EquivalentDataProperties) {
      if (kind == Kind::SubDataPropertyOf && operands[1] == owl::top_data_property) continue;
      for (const Term property : operands) families.unite(index(property), index(operands[0]));
    } else if (kind == Kind::DLSafeRule) {
      demanding.push_back(axiom);
    }
  }
  const datatypes::Polarity polarity(terms, axioms);
  std::ranges::copy_if(polarity.expressions(), std::back_inserter(demanding), [&](Term expression) {
    return datatypes::is_data_restriction(terms.kind(expression)) &&
           datatypes::demands_of(terms, polarity, expression).at_least > 0;
  });
  std::vector<bool> is_demanded(terms.size());
  demanding.push_back(owl::top_data_property);
  for (const Term property : owl::signature(terms, demanding, Kind::DataProperty))
    is_demanded[families.find(index(property))] = true;
  for (std::uint32_t term = 0; term < is_demanded.size(); ++term) is_demanded[term] = is_demanded[families.find(term)];
  return is_demanded;
}

}  // namespace

std::vector<Term> replace_value_keys(owl::Terms& terms, std::span<const Term> axioms, owl::Omissions& omissions,
                                     owl::Version version) {
  std::vector<Term> result;
  std::vector<Term> keys;
  for (const Term axiom : axioms)
    (terms.kind(axiom) == Kind::InverseFunctionalDataProperty ? keys : result).push_back(axiom);
  if (version == owl::Version::weaker) {
    for (const Term key : keys) omissions.add(owl::bracketed::inverse_functional, terms, key);
    return result;
  }

  const std::vector<bool> is_demanded = demanded_properties(terms, result);
  for (const Term key : keys) {
    const Term property = terms.operand(key, 0);
    result.push_back(is_demanded[index(property)]
                         ? terms.make(Kind::SubDataPropertyOf, {property, owl::bottom_data_property})
                         : terms.make(Kind::HasKey, {owl::thing, property}));
  }
  for (const Term blank : owl::signature(terms, axioms, Kind::AnonymousIndividual))
    result.push_back(terms.make(Kind::SameIndividual, {blank, owl::fresh_name(terms, Kind::NamedIndividual)}));
  return result;
}

}  // namespace sequoia::normalise
