#include "reasoner/describe.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "helpers/sample.hpp"

namespace sequoia::reasoner {
namespace {

using testing::HasSubstr;

std::string clauses_of(std::string_view axioms) {
  owl::Ontology ontology = tests::parse_axioms(axioms);
  return describe_clauses(ontology.terms, ontology.axioms, ontology.omissions);
}

TEST(DescribeClauses, FollowsTable1) {
  EXPECT_EQ(clauses_of("SubClassOf(ObjectIntersectionOf(:A :B) ObjectUnionOf(:C :D))"), "A(x) ∧ B(x) → C(x) ∨ D(x)\n");
  EXPECT_THAT(clauses_of("SubClassOf(ObjectSomeValuesFrom(:r :A) :B)"), HasSubstr("A(x) ∧ r(z,x) → "));
  EXPECT_EQ(clauses_of("SubObjectPropertyOf(:r ObjectInverseOf(:s))"), "r(z,x) → s(x,z)\n");

  const std::string at_least = clauses_of("SubClassOf(:A ObjectMinCardinality(2 :r :B))");
  for (const char* head : {"→ r(x,f1_2(x))\n", "→ B(f1_1(x))\n", "→ f1_1(x) ≉ f1_2(x)\n"}) {
    EXPECT_THAT(at_least, HasSubstr(head));
  }
  const std::string at_most = clauses_of("SubClassOf(:A ObjectMaxCardinality(1 :r :B))");
  EXPECT_THAT(at_most, HasSubstr("r(z,x) ∧ B(x) → r[B](z,x)\n"));
  EXPECT_THAT(at_most, HasSubstr("∧ r[B](x,z_1) ∧ r[B](x,z_2) → z_1 ≈ z_2\n"));
}

TEST(DescribeClauses, GivesASchemaForALargeNumber) {
  const std::string text = clauses_of("SubClassOf(:A ObjectExactCardinality(1000000000 :r))");
  EXPECT_THAT(text, HasSubstr("→ f1_i(x) ≉ f1_j(x)  for 1 ≤ i < j ≤ 1000000000\n"));
  EXPECT_THAT(text, HasSubstr("∧ ⋀ r(x,z_i) → ⋁ z_i ≈ z_j  over 1 ≤ i < j ≤ 1000000001\n"));
  EXPECT_LT(text.size(), 500U);
}

TEST(DescribeClauses, ShowsAssertions) {
  const std::string text = clauses_of("ClassAssertion(:A :a) ObjectPropertyAssertion(:r :a :b)");
  for (const char* line : {"{a}(x) → A(x)\n", "⊤ → {a}(a)\n", "⊤ → r(a,b)\n"}) EXPECT_THAT(text, HasSubstr(line));
}

TEST(DescribeClauses, SpellsOutAnAmbiguousName) {
  EXPECT_EQ(clauses_of("SubClassOf(:A <urn:other:A>)"), "<http://example.org/A>(x) → <urn:other:A>(x)\n");
}

}  // namespace
}  // namespace sequoia::reasoner
