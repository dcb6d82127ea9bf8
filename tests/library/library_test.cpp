#include <gmock/gmock.h>

#include <sequoia/sequoia.hpp>

namespace {

using testing::ElementsAre;
using testing::IsEmpty;

sequoia::Ontology with_axioms(const std::string& axioms) {
  return sequoia::Ontology::parse("Prefix(:=<urn:>) Prefix(owl:=<http://www.w3.org/2002/07/owl#>) Ontology(" + axioms +
                                  ")");
}

TEST(Library, ATaxonomyOutlivesItsOntology) {
  const sequoia::Taxonomy taxonomy = with_axioms(R"(
      SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Cat))
      ObjectPropertyDomain(:eats :Beast)
      EquivalentClasses(:Beast :Animal)
      SubClassOf(:Unicorn owl:Nothing))")
                                         .classify();
  EXPECT_EQ(taxonomy.incomplete(), "");
  EXPECT_THAT(taxonomy.classes(), ElementsAre("urn:Animal", "urn:Beast", "urn:Cat", "urn:Unicorn"));
  EXPECT_THAT(taxonomy.parents("urn:Cat"), ElementsAre("urn:Animal"));
  EXPECT_THAT(taxonomy.children("urn:Beast"), ElementsAre("urn:Cat"));
  EXPECT_THAT(taxonomy.children(sequoia::owl_thing), ElementsAre("urn:Animal"));
  EXPECT_THAT(taxonomy.equivalents("urn:Beast"), ElementsAre("urn:Animal", "urn:Beast"));
  EXPECT_THAT(taxonomy.equivalents("urn:Unicorn"), ElementsAre(sequoia::owl_nothing, "urn:Unicorn"));
  EXPECT_THAT(taxonomy.parents("urn:Unicorn"), IsEmpty());
  EXPECT_TRUE(taxonomy.is_subclass("urn:Unicorn", "urn:Cat"));
  EXPECT_FALSE(taxonomy.is_subclass("urn:Beast", "urn:Cat"));
  EXPECT_THAT(taxonomy.to_string(), testing::HasSubstr("SubClassOf(<urn:Cat> <urn:Animal>)\n"));
  EXPECT_THROW(taxonomy.parents("urn:Dog"), sequoia::Error);
}

TEST(Library, SaysWhatItCannotKnow) {
  sequoia::Ontology partial = with_axioms("Import(<urn:absent>)");
  EXPECT_EQ(partial.consistency(), sequoia::Consistency::unknown);
  EXPECT_EQ(partial.classify().incomplete(), "missing import");
  EXPECT_EQ(with_axioms("").consistency(), sequoia::Consistency::consistent);
  EXPECT_EQ(with_axioms("Import(<urn:absent>) SubClassOf(owl:Thing owl:Nothing)").consistency(),
            sequoia::Consistency::inconsistent);
}

TEST(Library, BadInputIsAnError) {
  EXPECT_THROW(with_axioms("SubClassOf(:A"), sequoia::Error);
  EXPECT_THROW(sequoia::Ontology::load("/nonexistent.owl"), sequoia::Error);
}

}  // namespace
