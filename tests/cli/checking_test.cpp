// --verify, profile, and what a run still says at a limit.
#include "cli/shell.hpp"
#include "cli/verification.hpp"

namespace sequoia::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Checking : public Shell {
 protected:
  Checking() {
    write_ontology("easy.ofn", "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)");
    // No resolution proof is short enough to show that so many pigeons do not fit.
    constexpr int holes = 16;
    std::string pigeons;
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
      pigeons += "SubClassOf(:Loft ObjectUnionOf(";
      for (int hole = 0; hole < holes; ++hole) pigeons += " :p" + std::to_string(pigeon) + "h" + std::to_string(hole);
      pigeons += "))";
    }
    for (int hole = 0; hole < holes; ++hole) {
      pigeons += "DisjointClasses(";
      for (int pigeon = 0; pigeon <= holes; ++pigeon)
        pigeons += " :p" + std::to_string(pigeon) + "h" + std::to_string(hole);
      pigeons += ")";
    }
    write_ontology("hard.ofn", pigeons);
    write_ontology("told.ofn", pigeons +
                                   "SubClassOf(:Loft ObjectSomeValuesFrom(:r :Empty)) SubClassOf(:Empty "
                                   "ObjectSomeValuesFrom(:r :Void)) SubClassOf(:Void owl:Nothing)");
  }
};

TEST_F(Checking, VerifySaysHowMuchItConfirmedAndChangesNoByte) {
  const Ran ran = run("sequoia classify easy.ofn --verify");
  EXPECT_EQ(ran.status, 0);
  EXPECT_EQ(ran.out, run("sequoia classify easy.ofn").out);
  EXPECT_THAT(ran.err, HasSubstr("confirmed 5 of 5 classes"));
}

TEST_F(Checking, AWrongAnswerGivesStatus6AndNoResult) {
  Session session({});
  owl::Ontology& ontology = session.new_ontology();
  syntax::load_text("Ontology(SubClassOf(<urn:A> <urn:B>) SubClassOf(<urn:B> <urn:C>) SubClassOf(<urn:X> <urn:C>))",
                    "text", {}, ontology);
  const taxonomy::Taxonomy& believed = session.classify(ontology, session.new_reasoner(ontology));
  ontology.axioms.push_back(ontology.terms.make(
      owl::Kind::SubClassOf,
      {ontology.terms.find(owl::Kind::Class, "urn:X"), ontology.terms.find(owl::Kind::Class, "urn:B")}));
  testing::internal::CaptureStderr();
  const Answer answer = verified(session, ontology, believed, {"the taxonomy"});
  EXPECT_THAT(testing::internal::GetCapturedStderr(), AllOf(HasSubstr("disagree on SubClassOf(<urn:X> <urn:B>)"),
                                                            HasSubstr("\nSubClassOf(<urn:X> <urn:B>)\n)")));
  EXPECT_EQ(answer.status, Status::disagreement);
  EXPECT_FALSE(answer.text);
}

TEST_F(Checking, AProfileNamesTheAxiomsAndBatchHasItsWidths) {
  EXPECT_THAT(run("sequoia profile easy.ofn --no-general-clauses | tr -s ' '").out,
              AllOf(HasSubstr(" eager 4 3 3\n"), HasSubstr("Classified in"), HasSubstr(" A SubClassOf B or C\n")));
  const std::string batch = "sequoia batch easy.ofn --report r.csv --resume -q ";
  EXPECT_EQ(run(batch + "&&" + batch + "--with widths && cut -d, -f15- r.csv").out,
            "eager_length,eager_width,eager_refined_width\n4,3,3\n");
}

TEST_F(Checking, AChoiceIsNotBlamedOnAWiderUnion) {
  write_ontology("two.ofn",
                 "SubClassOf(:A ObjectUnionOf(:B :C :D)) SubClassOf(:A :D) SubClassOf(:X ObjectUnionOf(:B :C))");
  EXPECT_THAT(run("sequoia profile two.ofn --no-general-clauses").out,
              AllOf(HasSubstr("X SubClassOf B or C"), testing::Not(HasSubstr("A SubClassOf"))));
}

TEST_F(Checking, AtALimitEachReportsWhatItHas) {
  const Ran profile = run("sequoia profile hard.ofn --timeout 3 --no-general-clauses");
  EXPECT_EQ(profile.status, 0);
  EXPECT_THAT(profile.out, AllOf(HasSubstr("Stopped: out of time"), HasSubstr("Decomposition"), HasSubstr(" s  Loft\n"),
                                 HasSubstr("Loft SubClassOf p")));

  const Ran part = run("echo 'Ontology(Import(<urn:absent>))' | sequoia profile hard.ofn - --timeout 1 --strict");
  EXPECT_EQ(part.status, 4);
  EXPECT_THAT(part.out, AllOf(HasSubstr("# incomplete: missing import"), HasSubstr("Stopped: out of time")));

  write_ontology("illegal.ofn",
                 "TransitiveObjectProperty(:r) SubClassOf(ObjectMinCardinality(2 :r) :A) SubClassOf(:B "
                 "ObjectSomeValuesFrom(:r :B))");
  const Ran illegal = run("sequoia profile hard.ofn illegal.ofn --timeout 2 --strict --stats");
  EXPECT_EQ(illegal.status, 4);
  EXPECT_THAT(illegal.err, AllOf(HasSubstr("peak memory"), HasSubstr("warning")));
  EXPECT_EQ(illegal.err.find("warning"), illegal.err.rfind("warning"));
  EXPECT_EQ(run("sequoia profile easy.ofn illegal.ofn --memory-limit 1M 2>&1 | sort | uniq -d | grep warning").out, "");

  for (const std::string command : {"profile", "info"}) {
    const Ran early = run("(sleep 1; cat easy.ofn) | sequoia " + command + " - --timeout 0.1 --stats");
    EXPECT_EQ(early.status, 5) << command;
    EXPECT_THAT(early.err, AllOf(HasSubstr("out of time"), HasSubstr("peak memory"))) << command;
  }

  const Ran stats = run("sequoia classify hard.ofn --timeout 2 --stats --no-general-clauses");
  EXPECT_EQ(stats.status, 5);
  EXPECT_EQ(stats.out, "");
  EXPECT_THAT(stats.err, AllOf(HasSubstr("out of time"), HasSubstr("peak memory")));

  const Ran verify = run("sequoia classify told.ofn --verify --timeout 3 --stats");
  EXPECT_EQ(verify.status, 0);
  EXPECT_THAT(verify.out, HasSubstr("SubClassOf(<urn:Loft> owl:Nothing)"));
  EXPECT_THAT(verify.err, AllOf(HasSubstr(" unconfirmed: out of time"), HasSubstr("peak memory")));
}

}  // namespace
}  // namespace sequoia::cli
