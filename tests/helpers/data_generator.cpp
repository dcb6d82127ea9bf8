#include "helpers/data_generator.hpp"

#include <string>

#include "helpers/data_values.hpp"
#include "helpers/sample.hpp"

namespace sequoia::tests {

using owl::Kind;
using owl::Term;

DataGenerator::DataGenerator(owl::Terms& terms, Random& random) : terms_(terms), random_(random) {
  for (const char* name : {"p", "q"}) {
    properties_.push_back(terms.leaf(Kind::DataProperty, std::string(sample_namespace) + name));
  }
}

Term DataGenerator::datatype(std::string_view name) {
  return terms_.leaf(Kind::Datatype, std::string(xsd_namespace).append(name));
}

Term DataGenerator::number() {
  const std::string digits = std::to_string(random_.between(0, largest_literal));
  if (random_.percent(75)) return terms_.literal(digits, datatype(random_.pick({"integer", "integer", "int"})));
  return terms_.literal(digits + random_.pick({".0", ".5"}), datatype("decimal"));
}

Term DataGenerator::literal() {
  if (random_.percent(65)) return number();
  if (random_.percent(50)) return terms_.literal(random_.pick({"", "a", "bb"}), owl::xsd_string);
  return terms_.literal(random_.pick({"true", "false", "1"}), datatype("boolean"));
}

Term DataGenerator::interval() {
  const auto facet = [&](const char* name, Term bound) {
    return terms_.make(Kind::FacetRestriction, {terms_.leaf(Kind::Text, std::string(xsd_namespace) + name), bound});
  };
  const auto integer = [&](std::size_t most) {
    return terms_.literal(std::to_string(random_.between(0, most)), datatype("integer"));
  };
  if (random_.percent(15)) {
    const char* name = random_.pick({"length", "minLength", "maxLength"});
    return terms_.make(Kind::DatatypeRestriction, {owl::xsd_string, facet(name, integer(longest_literal))});
  }
  std::vector<Term> operands{datatype(random_.pick({"integer", "integer", "decimal"}))};
  const std::size_t sides = random_.between(1, 3);
  for (const std::size_t side : {1U, 2U}) {
    if ((sides & side) == 0) continue;
    const char* name =
        side == 1 ? random_.pick({"minInclusive", "minExclusive"}) : random_.pick({"maxInclusive", "maxExclusive"});
    operands.push_back(facet(name, integer(largest_literal)));
  }
  return terms_.make(Kind::DatatypeRestriction, operands);
}

Term DataGenerator::range(int depth) {
  switch (random_.below(depth > 0 ? 10 : 7)) {
    case 0:
      return owl::rdfs_literal;
    case 1:
    case 2:
      return datatype(random_.pick({"integer", "decimal", "nonNegativeInteger", "string", "boolean"}));
    case 3:
      return terms_.make(Kind::DataOneOf, {literal(), literal()});
    case 7:
      return terms_.make(Kind::DataComplementOf, {range(depth - 1)});
    case 8:
      return terms_.make(Kind::DataUnionOf, {range(depth - 1), range(depth - 1)});
    case 9:
      return terms_.make(Kind::DataIntersectionOf, {range(depth - 1), range(depth - 1)});
    default:
      return interval();
  }
}

Term DataGenerator::restriction() {
  const Kind kind =
      random_.pick({Kind::DataSomeValuesFrom, Kind::DataSomeValuesFrom, Kind::DataAllValuesFrom, Kind::DataHasValue,
                    Kind::DataMinCardinality, Kind::DataMaxCardinality, Kind::DataExactCardinality});
  if (kind == Kind::DataHasValue) return terms_.make(kind, {property(), literal()});
  if (kind < Kind::DataHasValue) return terms_.make(kind, {property(), range(1)});
  return terms_.make(kind, {terms_.number(random_.between(1, 3)), property(), range(1)});
}

Term DataGenerator::property_axiom() {
  const Kind kind = random_.pick({Kind::SubDataPropertyOf, Kind::DisjointDataProperties, Kind::DataPropertyRange,
                                  Kind::FunctionalDataProperty, Kind::EquivalentDataProperties});
  if (kind == Kind::DataPropertyRange) return terms_.make(kind, {property(), range(1)});
  if (kind == Kind::FunctionalDataProperty) return terms_.make(kind, {property()});
  return terms_.make(kind, properties_);
}

}  // namespace sequoia::tests
