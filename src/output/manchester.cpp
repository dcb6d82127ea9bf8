#include "output/manchester.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>

#include "output/names.hpp"

namespace sequoia::output {
namespace {

using owl::Kind;
using owl::Term;

// In a pattern, a digit is that operand, and '*' is all that come after the last digit, or all if there is no digit.
struct Spelling {
  Kind kind;
  std::string_view pattern;
  std::string_view separator = ", ";
  std::string_view for_two = {};  // The pattern if there are exactly two operands.
};

// clang-format off
constexpr Spelling spellings[] = {
    {Kind::ObjectInverseOf, "inverse (0)"},
    {Kind::ObjectPropertyChain, "*", " o "},
    {Kind::DataIntersectionOf, "*", " and "},
    {Kind::DataUnionOf, "*", " or "},
    {Kind::DataComplementOf, "not 0"},
    {Kind::DataOneOf, "{*}"},
    {Kind::DatatypeRestriction, "0[*]"},
    {Kind::ObjectIntersectionOf, "*", " and "},
    {Kind::ObjectUnionOf, "*", " or "},
    {Kind::ObjectComplementOf, "not 0"},
    {Kind::ObjectOneOf, "{*}"},
    {Kind::ObjectSomeValuesFrom, "0 some 1"},
    {Kind::ObjectAllValuesFrom, "0 only 1"},
    {Kind::ObjectHasValue, "0 value 1"},
    {Kind::ObjectHasSelf, "0 Self"},
    {Kind::ObjectMinCardinality, "1 min 0 2"},
    {Kind::ObjectMaxCardinality, "1 max 0 2"},
    {Kind::ObjectExactCardinality, "1 exactly 0 2"},
    {Kind::DataSomeValuesFrom, "DataSomeValuesFrom(*)", " ", "0 some 1"},
    {Kind::DataAllValuesFrom, "DataAllValuesFrom(*)", " ", "0 only 1"},
    {Kind::DataHasValue, "0 value 1"},
    {Kind::DataMinCardinality, "1 min 0 2"},
    {Kind::DataMaxCardinality, "1 max 0 2"},
    {Kind::DataExactCardinality, "1 exactly 0 2"},
    {Kind::ClassAtom, "0(*)"},
    {Kind::DataRangeAtom, "0(*)"},
    {Kind::ObjectPropertyAtom, "0(*)"},
    {Kind::DataPropertyAtom, "0(*)"},
    {Kind::BuiltInAtom, "0(*)"},
    {Kind::SameIndividualAtom, "SameAs(*)"},
    {Kind::DifferentIndividualsAtom, "DifferentFrom(*)"},
    {Kind::Body, "*"},
    {Kind::Head, "*"},
    {Kind::SubClassOf, "0 SubClassOf 1"},
    {Kind::EquivalentClasses, "EquivalentClasses: *", ", ", "0 EquivalentTo 1"},
    {Kind::DisjointClasses, "DisjointClasses: *", ", ", "0 DisjointWith 1"},
    {Kind::DisjointUnion, "0 DisjointUnionOf *"},
    {Kind::SubObjectPropertyOf, "0 SubPropertyOf 1"},
    {Kind::EquivalentObjectProperties, "EquivalentProperties: *", ", ", "0 EquivalentTo 1"},
    {Kind::DisjointObjectProperties, "DisjointProperties: *", ", ", "0 DisjointWith 1"},
    {Kind::InverseObjectProperties, "0 InverseOf 1"},
    {Kind::ObjectPropertyDomain, "0 Domain 1"},
    {Kind::ObjectPropertyRange, "0 Range 1"},
    {Kind::FunctionalObjectProperty, "Functional: 0"},
    {Kind::InverseFunctionalObjectProperty, "InverseFunctional: 0"},
    {Kind::ReflexiveObjectProperty, "Reflexive: 0"},
    {Kind::IrreflexiveObjectProperty, "Irreflexive: 0"},
    {Kind::SymmetricObjectProperty, "Symmetric: 0"},
    {Kind::AsymmetricObjectProperty, "Asymmetric: 0"},
    {Kind::TransitiveObjectProperty, "Transitive: 0"},
    {Kind::SubDataPropertyOf, "0 SubPropertyOf 1"},
    {Kind::EquivalentDataProperties, "EquivalentProperties: *", ", ", "0 EquivalentTo 1"},
    {Kind::DisjointDataProperties, "DisjointProperties: *", ", ", "0 DisjointWith 1"},
    {Kind::DataPropertyDomain, "0 Domain 1"},
    {Kind::DataPropertyRange, "0 Range 1"},
    {Kind::FunctionalDataProperty, "Functional: 0"},
    {Kind::DatatypeDefinition, "0 EquivalentTo 1"},
    {Kind::InverseFunctionalDataProperty, "InverseFunctional: 0"},
    {Kind::HasKey, "0 HasKey *"},
    {Kind::SameIndividual, "SameIndividual: *", ", ", "0 SameAs 1"},
    {Kind::DifferentIndividuals, "DifferentIndividuals: *", ", ", "0 DifferentFrom 1"},
    {Kind::ClassAssertion, "1 Type 0"},
    {Kind::ObjectPropertyAssertion, "1 0 2"},
    {Kind::NegativeObjectPropertyAssertion, "not (1 0 2)"},
    {Kind::DataPropertyAssertion, "1 0 2"},
    {Kind::NegativeDataPropertyAssertion, "not (1 0 2)"},
    {Kind::DLSafeRule, "Rule: 0 -> 1"},
};
// clang-format on

constexpr std::pair<std::string_view, std::string_view> comparisons[] = {
    {"minInclusive", ">="}, {"minExclusive", ">"}, {"maxInclusive", "<="}, {"maxExclusive", "<"}};

class ManchesterWriter {
 public:
  ManchesterWriter(const owl::Terms& terms, const owl::EntityNamer& namer) : terms_(terms), namer_(namer) {}

  std::string spell(Term term) const {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> operands = terms_.operands(term);
    if (kind == Kind::Variable) return fmt::format("?{}", local_name(terms_.text(term)));
    if (kind == Kind::Text) return std::string(local_name(terms_.text(term)));
    if (kind == Kind::Literal && is_plain_integer(operands)) return std::string(terms_.text(operands[0]));
    if (kind == Kind::FacetRestriction) return facet_name(operands[0]) + ' ' + spell(operands[1]);
    if (kind == Kind::Declaration) {
      const Kind declared = terms_.kind(operands[0]);
      return fmt::format("{}: {}", declared == Kind::NamedIndividual ? "Individual" : owl::name_of(declared),
                         spell(operands[0]));
    }
    const Spelling* spelling = std::ranges::find(spellings, kind, &Spelling::kind);
    return spelling == std::end(spellings) ? owl::render(terms_, term, namer_) : fill(*spelling, operands);
  }

 private:
  std::string fill(const Spelling& spelling, std::span<const Term> operands) const {
    const auto spell_operand = [&](std::size_t position) {
      assert(position < operands.size());
      const std::string text = spell(operands[position]);
      return is_compound(operands[position]) && !owl::is_axiom(spelling.kind) ? '(' + text + ')' : text;
    };
    std::string out;
    std::size_t next = 0;
    for (const char letter : operands.size() == 2 && !spelling.for_two.empty() ? spelling.for_two : spelling.pattern) {
      if (letter >= '0' && letter <= '9') {
        next = static_cast<std::size_t>(letter - '0');
        out += spell_operand(next++);
      } else if (letter == '*') {
        for (std::size_t position = next; position < operands.size(); ++position)
          out.append(position == next ? "" : spelling.separator).append(spell_operand(position));
      } else {
        out += letter;
      }
    }
    return out;
  }

  // Few people remember which operator binds more tightly, so each of these gets parentheses inside another.
  bool is_compound(Term term) const {
    const Kind kind = terms_.kind(term);
    return (owl::is_class_expression(kind) || owl::is_data_range(kind)) && !owl::is_leaf(kind) &&
           kind != Kind::ObjectOneOf && kind != Kind::DataOneOf && kind != Kind::DatatypeRestriction;
  }

  bool is_plain_integer(std::span<const Term> literal) const {
    std::string_view digits = terms_.text(literal[0]);
    if (digits.starts_with('-')) digits.remove_prefix(1);
    return terms_.text(literal[1]) == "http://www.w3.org/2001/XMLSchema#integer" && !digits.empty() &&
           digits.find_first_not_of("0123456789") == std::string_view::npos;
  }

  std::string facet_name(Term facet) const {
    const std::string_view name = local_name(terms_.text(facet));
    for (const auto& [word, sign] : comparisons) {
      if (word == name) return std::string(sign);
    }
    return std::string(name);
  }

  const owl::Terms& terms_;
  const owl::EntityNamer& namer_;
};

}  // namespace

std::string in_manchester(const owl::Terms& terms, Term term, const owl::EntityNamer& namer) {
  return ManchesterWriter(terms, namer).spell(term);
}

}  // namespace sequoia::output
