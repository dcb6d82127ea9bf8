#include "owl/terms.hpp"

#include <gtest/gtest.h>

#include <string>

#include "owl/render.hpp"
#include "owl/signature.hpp"

namespace sequoia::owl {
namespace {

TEST(Terms, SharesEqualExpressionsAcrossGrowth) {
  Terms terms;
  const Term cat = terms.leaf(Kind::Class, "urn:Cat");
  const Term not_cat = terms.make(Kind::ObjectComplementOf, {cat});
  for (int i = 0; i < 5000; ++i) terms.leaf(Kind::Class, "urn:" + std::to_string(i));
  EXPECT_EQ(terms.find(Kind::Class, "urn:Cat"), cat);
  EXPECT_EQ(terms.make(Kind::ObjectComplementOf, {cat}), not_cat);
}

TEST(Terms, KeepsPunsApart) {
  Terms terms;
  EXPECT_NE(terms.leaf(Kind::Class, "urn:Eagle"), terms.leaf(Kind::NamedIndividual, "urn:Eagle"));
}

TEST(Terms, SpellingsOfAPlainLiteralAreOneTerm) {
  Terms terms;
  EXPECT_EQ(terms.literal("chat@FR", rdf_plain_literal), terms.tagged_literal("chat", "fr"));
  EXPECT_EQ(terms.literal("chat@", rdf_plain_literal), terms.literal("chat", xsd_string));
}

TEST(Terms, AHugeNumberSaturates) {
  Terms terms;
  EXPECT_EQ(terms.value(terms.leaf(Kind::Number, "99999999999999999999999")), UINT64_MAX);
}

TEST(Render, WritesKeysAndLiterals) {
  Terms terms;
  const Term code = terms.leaf(Kind::DataProperty, "urn:code");
  const Term valued = terms.make(Kind::DataHasValue, {code, terms.tagged_literal("a\"b", "en")});
  EXPECT_EQ(render(terms, terms.make(Kind::HasKey, {valued, code})),
            R"(HasKey(DataHasValue(<urn:code> "a\"b"@en) () (<urn:code>)))");
}

TEST(Signature, SkipsTermsThatNoAxiomMentions) {
  Terms terms;
  terms.leaf(Kind::Class, "urn:Unused");
  const Term cat = terms.leaf(Kind::Class, "urn:Cat");
  const std::vector axioms{terms.make(Kind::Declaration, {cat})};
  EXPECT_EQ(signature(terms, axioms, Kind::Class), std::vector{cat});
}

}  // namespace
}  // namespace sequoia::owl
