#include "cli/arguments.hpp"
#include "cli/flags.hpp"
#include "cli/quantities.hpp"
#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::HasSubstr;
using Usage = Shell;

TEST(Arguments, FlagsMayStandAnywhere) {
  const Invocation invocation = parse_arguments({"--timeout=2m", "classify", "--fail-on", "unsatisfiable,equivalent",
                                                 "-", "-o", "out", "--strategy", "cautious", "--input-format", "obo"});
  const Settings& settings = invocation.settings;
  EXPECT_EQ(invocation.command->name, "classify");
  EXPECT_THAT(settings.operands, testing::ElementsAre("-"));
  EXPECT_THAT(settings.fail_on, testing::ElementsAre("unsatisfiable", "equivalent"));
  EXPECT_EQ(settings.limits.seconds, 120);
  EXPECT_EQ(settings.output, "out");
  EXPECT_EQ(settings.reasoning.strategy, saturation::Strategy::cautious);
  EXPECT_EQ(settings.load.format, syntax::Format::obo);
}

TEST(Arguments, TwoDashesEndTheFlags) {
  EXPECT_THAT(parse_arguments({"info", "--", "--odd.owl"}).settings.operands, testing::ElementsAre("--odd.owl"));
}

TEST(Quantities, HaveUnits) {
  EXPECT_EQ(parse_bytes("500"), 500 * megabyte);
  EXPECT_EQ(parse_bytes("1.5GiB"), 1536 * megabyte);
  EXPECT_EQ(parse_seconds("0.5"), 0.5);
  for (const char* bad : {"", "0", "-1", "nan", "inf", "5x", "G"}) EXPECT_THROW(parse_bytes(bad), UserError) << bad;
}

TEST_F(Usage, AMistakeGivesStatus2AndAWayOut) {
  const std::pair<std::string, std::string> mistakes[] = {
      {"", "sequoia classify FILE"},
      {"clasify a", "Did you mean 'classify'?"},
      {"classify a --label", "Did you mean --labels?"},
      {"classify a --format xml", "dot or html, not 'xml'"},
      {"classify a --jobs 2", "classify does not take --jobs"},
      {"classify a --fail-on lost", "equivalent or not-dl"},
      {"classify a --fail-on ,", "equivalent or not-dl"},
      {"classify a --verify --no-model-search", "checks a full answer"},
      {"classify a --timeout soon", "--timeout: 'soon'"},
      {"classify a -o", "--output"},
      {"diff a b c", "usage: sequoia diff OLD NEW"},
      {"diff - -", "only once"},
      {"explain a A", "FILE SUB SUPER"},
      {"batch a --resume", "--report"},
      {"classify absent.owl", "absent.owl"},
  };
  for (const auto& [arguments, hint] : mistakes) {
    const Ran ran = run("sequoia " + arguments);
    EXPECT_EQ(ran.status, 2) << arguments;
    EXPECT_EQ(ran.out, "") << arguments;
    EXPECT_THAT(ran.err, HasSubstr(hint));
  }
}

TEST_F(Usage, HelpHasExamples) {
  EXPECT_EQ(run("sequoia --version").out, "sequoia " SEQUOIA_VERSION "\n");
  for (const Command& command : commands()) {
    const std::string name(command.name);
    EXPECT_THAT(run("sequoia " + name + " --help").out, HasSubstr("Examples:\n  sequoia " + name));
  }
}

TEST_F(Usage, TheManualsHaveEveryCommandAndFlag) {
  for (const std::string page : {"packaging/sequoia.1", "docs/command-line.md"}) {
    const std::string text = run(R"(sed 's/\\-/-/g' "$SOURCE/)" + page + '"').out;
    for (const Command& command : commands()) EXPECT_THAT(text, HasSubstr(std::string(command.name) + ' ')) << page;
    for (const Flag& flag : flags()) EXPECT_THAT(text, HasSubstr("--" + std::string(flag.name))) << page;
  }
}

TEST_F(Usage, BashCompletesCommandsFlagsAndChoices) {
  const Ran ran = run(R"(
      source "$SOURCE/packaging/sequoia.bash"
      try() { COMP_WORDS=(sequoia "$@") COMP_CWORD=$#; _sequoia sequoia "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}"; }
      try cla; try batch --re; try classify -f t; try diff a --fail-on lost,g; try classify a)");
  EXPECT_EQ(ran.out, "classify clauses\n--relations --report --resume\ntree tsv turtle\nlost,gained\n\n");
}

using Reading = Shell;

TEST_F(Reading, TakesSeveralFilesAsOneOntology) {
  write_ontology("schema", "SubClassOf(:A :B)");
  write_ontology("more", "SubClassOf(:B :C)");
  EXPECT_EQ(status_of("sequoia explain schema more A C"), 0);
  write_ontology("data", "ClassAssertion(:A :a) ClassAssertion(ObjectComplementOf(:C) :a)");
  EXPECT_EQ(run("sequoia consistency schema data; sequoia consistency schema more data").out,
            "consistent\ninconsistent\n");
}

TEST_F(Reading, ShowsTheLineOfAnErrorButKeepsItOutOfARow) {
  write("f.ttl", "<a> <b> .\n");
  EXPECT_EQ(run("sequoia info f.ttl").err,
            "sequoia: error: f.ttl:1: expected an object, found '.'\n  <a> <b> .\n          ^\n");
  EXPECT_EQ(run("sequoia batch f.ttl | tail -1 | cut -d, -f2,9,10").out,
            "error,\"f.ttl:1: expected an object, found '.'\"\n");
}

}  // namespace
}  // namespace sequoia::cli
