#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Classify : public Shell {
 protected:
  Classify() {
    write_ontology("good.ofn",
                   "SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Fish)) ObjectPropertyDomain(:eats :Animal)");
    write_ontology("partial.ofn", "Import(<urn:absent>) SubClassOf(:A :B)");
    write_ontology("inconsistent.ofn", "Import(<urn:absent>) SubClassOf(owl:Thing owl:Nothing)");
    write_ontology("flawed.ofn", "SubClassOf(:A :B) SubClassOf(:B :A) SubClassOf(:U :A) DisjointClasses(:U :B)");
  }
};

TEST_F(Classify, GivesTheSameBytesFromAPipeAndInAFile) {
  const Ran ran = run("sequoia classify good.ofn -o saved && gzip <good.ofn | sequoia classify -");
  EXPECT_EQ(ran.status, 0);
  EXPECT_EQ(ran.err, "");
  EXPECT_THAT(ran.out, HasSubstr("SubClassOf(<urn:Cat> <urn:Animal>)\n"));
  EXPECT_EQ(ran.out, read("saved"));
  EXPECT_EQ(run("sequoia classify saved").out, ran.out);
}

TEST_F(Classify, MarksAnIncompleteAnswer) {
  const Ran ran = run("sequoia classify partial.ofn");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.out, StartsWith("# incomplete: missing import\n"));
  EXPECT_THAT(ran.err, AllOf(HasSubstr("missing import (1)"), HasSubstr("urn:absent")));

  const Ran strict = run("sequoia classify partial.ofn --strict --quiet");
  EXPECT_EQ(strict.status, 4);
  EXPECT_EQ(strict.out, ran.out);
  EXPECT_EQ(strict.err, "");
}

TEST_F(Classify, AnInconsistencyIsCertainWhateverWasLeftOut) {
  for (const std::string command : {"classify", "consistency", "unsatisfiable", "realize"}) {
    const Ran ran = run("sequoia --strict " + command + " inconsistent.ofn");
    EXPECT_EQ(ran.status, 3) << command;
    EXPECT_THAT(ran.out, Not(HasSubstr("incomplete")));
  }
}

TEST_F(Classify, AVerdictThatCouldChangeIsUnknown) {
  EXPECT_EQ(run("for file in good partial inconsistent; do sequoia consistency $file.ofn; echo $?; done").out,
            "consistent\n0\nunknown\n4\ninconsistent\n3\n");
}

TEST_F(Classify, GatesFailAndNameTheClasses) {
  write_ontology("asserted.ofn", "EquivalentClasses(:A :B)");
  EXPECT_EQ(status_of("sequoia classify asserted.ofn --fail-on unsatisfiable,equivalent"), 0);
  EXPECT_EQ(status_of("sequoia classify flawed.ofn"), 0);
  EXPECT_EQ(status_of("sequoia classify flawed.ofn --fail-on equivalent"), 1);
  const Ran ran = run("sequoia classify flawed.ofn --fail-on unsatisfiable --fail-on equivalent --root A");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, AllOf(HasSubstr("\n  U\n"), HasSubstr("\n  A = B\n")));
  EXPECT_EQ(run("sequoia unsatisfiable flawed.ofn --fail-on unsatisfiable; echo $?").out, "urn:U\n1\n");
}

TEST_F(Classify, RootStartsTheDrawing) {
  EXPECT_EQ(run("sequoia classify good.ofn -f tree --root Animal").out, "Animal\n└── Cat\n");
  EXPECT_EQ(run("sequoia classify flawed.ofn -f tree --root owl:Nothing").out, "owl:Nothing\n└── U\n");
  EXPECT_THAT(run("sequoia classify good.ofn -f dot --root Animal").out, Not(HasSubstr("Thing")));
}

TEST_F(Classify, AFailureKeepsTheOldOutputAndLeavesNoOtherFile) {
  write("out/old", "old");
  write("broken.ofn", "Ontology(SubClassOf(");
  EXPECT_EQ(status_of("sequoia classify broken.ofn -o out/old"), 2);
  EXPECT_EQ(run("(ulimit -f 0; sequoia classify good.ofn -o out/old; echo $?) 2>&1 | cat").out,
            "sequoia: error: cannot write out/old: File too large\n2\n");
  EXPECT_EQ(run("ls -A out; cat out/old").out, "old\nold");
}

TEST_F(Classify, OutputKeepsLinksAndModesAndSparesTheInput) {
  EXPECT_EQ(run("touch real; chmod 640 real; ln -s real link; sequoia consistency good.ofn -o link; stat -c %a real; "
                "cat real")
                .out,
            "640\nconsistent\n");
  EXPECT_EQ(run("{ echo first; sequoia consistency good.ofn -o /dev/stdout; } >>log; cat log").out,
            "first\nconsistent\n");
  EXPECT_THAT(run("sequoia classify good.ofn -o ./good.ofn").err, HasSubstr("would replace the input"));
}

TEST_F(Classify, AFullDiskOrAClosedPipeIsAnError) {
  EXPECT_EQ(status_of("sequoia classify good.ofn >/dev/full"), 2);
  EXPECT_EQ(status_of("sequoia classify good.ofn -o /dev/full"), 2);
  EXPECT_EQ(status_of("exec 3> >(true); wait $!; sequoia classify good.ofn >&3"), 2);
}

// dd leaves the pipe in non-blocking mode, and the result is more than a pipe holds.
TEST_F(Classify, WaitsForAPipeThatDoesNotBlock) {
  std::string axioms;
  for (int number = 0; number < 5000; ++number) axioms += "Declaration(Class(:C" + std::to_string(number) + "))";
  write_ontology("wide.ofn", axioms);
  EXPECT_EQ(run("{ dd oflag=nonblock count=0; sequoia classify wide.ofn; } | { sleep 0.5; wc -l; }").out, "10003\n");
}

// Nobody writes to the pipe, so reading it never ends.
TEST_F(Classify, LimitsGiveStatus5AndNoOutput) {
  const Ran slow = run("mkfifo never; sequoia classify never --timeout 0.05 -o out; echo $?; ls out");
  EXPECT_EQ(slow.out, "5\n");
  EXPECT_THAT(slow.err, HasSubstr("out of time (--timeout 0.05) at the stage 'reading'"));
  const Ran large = run("sequoia classify good.ofn --memory-limit 100K; echo $?");
  EXPECT_EQ(large.out, "5\n");
  EXPECT_THAT(large.err, HasSubstr("out of memory"));
  EXPECT_EQ(status_of("sequoia classify good.ofn --memory-limit 4G --timeout 1h"), 0);
}

TEST_F(Classify, ProgressShowsOnlyOnATerminal) {
  EXPECT_EQ(status_of("mkfifo never; script -qfc 'sequoia classify never' screen >/dev/null &\n"
                      "await 'grep -qs \"reading, . s\" screen'; cat good.ofn >never; wait"),
            0);
  EXPECT_THAT(run("sequoia classify never --timeout 1.3").err, StartsWith("sequoia: error: out of time"));
}

TEST_F(Classify, StatisticsGoToStandardError) {
  const Ran ran = run("sequoia classify good.ofn --stats");
  EXPECT_EQ(ran.out, run("sequoia classify good.ofn").out);
  EXPECT_THAT(ran.err, AllOf(HasSubstr("reading"), HasSubstr("transitive reduction"), HasSubstr("peak memory")));
}

TEST_F(Classify, SriqDropsAssertions) {
  write_ontology("clash.ofn", "DisjointClasses(:A :B) ClassAssertion(:A :i) ClassAssertion(:B :i)");
  EXPECT_EQ(status_of("sequoia classify clash.ofn"), 3);
  EXPECT_EQ(status_of("sequoia classify clash.ofn --sriq --strict"), 0);
}

TEST_F(Classify, InfoNamesTheLogic) {
  const std::pair<std::string, std::string> logics[] = {
      {"SubClassOf(:A ObjectSomeValuesFrom(:r :B))", "EL"},
      {"SubObjectPropertyOf(:r :s)", "ELH"},
      {"TransitiveObjectProperty(:r)", "EL++"},
      {"SubClassOf(:A ObjectUnionOf(:B :C)) Declaration(DataProperty(:p))", "ALC"},
      {"TransitiveObjectProperty(:r) SubObjectPropertyOf(:s :r) InverseFunctionalObjectProperty(:s)", "SHIF"},
      {"SubClassOf(ObjectOneOf(:i) ObjectMaxCardinality(2 :r))", "ALCON"},
      {"SubClassOf(ObjectHasSelf(:r) ObjectMinCardinality(2 :r :A)) DataPropertyDomain(:p :A)", "SRQ(D)"},
  };
  for (const auto& [axioms, logic] : logics) {
    write_ontology("some.ofn", axioms);
    EXPECT_EQ(run("sequoia info some.ofn | sed -n 's/^logic: *//p'").out, logic + '\n');
  }
}

TEST_F(Classify, ClausesMentionTheClasses) { EXPECT_THAT(run("sequoia clauses good.ofn").out, HasSubstr("Cat")); }

}  // namespace
}  // namespace sequoia::cli
