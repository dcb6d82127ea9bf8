#include "cli/batch/row.hpp"
#include "cli/shell.hpp"

namespace sequoia::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

// Reports that users have stored must stay readable.
TEST(BatchRow, HasAFixedFormAndReadsBack) {
  const Row row{"=a,\"b\".owl", "ok", "3", "", "0.250", "5.5", "ab12", "out/a", "", "x.owl|y.owl", "f0"};
  const std::string csv = R"("'=a,""b"".owl",ok,3,,0.250,5.5,ab12,out/a,,x.owl|y.owl,f0)";
  const std::string json =
      R"({"file": "=a,\"b\".owl", "outcome": "ok", "classes": 3, "axioms": null, "seconds": 0.250, )"
      R"("peak_memory_mb": 5.5, "taxonomy_sha256": "ab12", "output": "out/a", "detail": null, )"
      R"("imports": "x.owl|y.owl", "fingerprint": "f0"})";
  EXPECT_EQ(format_row(row, RowFormat::csv), csv + '\n');
  EXPECT_EQ(format_row(row, RowFormat::json_lines), json + '\n');
  EXPECT_EQ(parse_row(csv, RowFormat::csv), row);
  EXPECT_EQ(parse_row(json, RowFormat::json_lines), row);
  // Earlier releases dropped such zeros when they resumed a report.
  EXPECT_EQ(parse_row(std::string(json).replace(json.find("0.250"), 5, "0.25"), RowFormat::json_lines), row);
  EXPECT_FALSE(parse_row(csv.substr(0, 20), RowFormat::csv));
  EXPECT_FALSE(parse_row(json.substr(0, 20), RowFormat::json_lines));
}

class Batches : public Shell {
 protected:
  Batches() {
    write_ontology("in/a/same.ofn", "SubClassOf(:A :B)");
    write_ontology("in/b/same.ofn", "<urn:top> Import(<urn:module>) SubClassOf(:B :C)");
    write_ontology("in/b/module.ofn", "<urn:module> SubClassOf(:A :B)");
  }

  std::string outcomes(const std::string& report) const { return run("sed 1d " + report + " | cut -d, -f1,2").out; }
};

TEST_F(Batches, ABadFileCostsOneRow) {
  write("in/bad.owl", "<html>");
  write("in/README.md", "no ontology");
  write_ontology("in/inconsistent.ofn", "SubClassOf(owl:Thing owl:Nothing)");
  write_ontology("in/partial.ofn", "Import(<urn:absent>)");
  const Ran ran =
      run("mkfifo never; sequoia batch never --report slow.csv --timeout 0.05\n"
          "sequoia batch in in/a/same.ofn absent.owl --report report.csv --jobs 3");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.err, HasSubstr("3 ok, 1 incomplete, 1 inconsistent, 2 error\n"));
  EXPECT_EQ(outcomes("slow.csv"), "never,timeout\n");
  EXPECT_EQ(outcomes("report.csv"),
            "in/a/same.ofn,ok\nin/b/module.ofn,ok\nin/b/same.ofn,ok\nin/bad.owl,error\n"
            "in/inconsistent.ofn,inconsistent\nin/partial.ofn,incomplete\nabsent.owl,error\n");
  EXPECT_EQ(status_of("sequoia batch in/partial.ofn in/inconsistent.ofn"), 0);
  EXPECT_EQ(status_of("sequoia batch in/partial.ofn --strict"), 4);
  EXPECT_THAT(run("sequoia batch in/a --memory-limit 100K").out, HasSubstr("in/a/same.ofn,memory,"));
}

TEST_F(Batches, SavesEachTaxonomyUnderItsOwnPathWithItsHash) {
  const Ran ran = run(R"(set -e
      find in -name same.ofn -print0 | sequoia batch --out-dir out >rows
      sequoia classify in/a/same.ofn | cmp - out/in/a/same.ofn.taxonomy.ofn
      sequoia classify in/b/same.ofn | cmp - out/in/b/same.ofn.taxonomy.ofn
      awk -F, 'NR > 1 { print $7 "  " $8 }' rows | sha256sum --check --quiet
      grep ^in/b rows | cut -d, -f3,4)");
  EXPECT_EQ(ran.status, 0) << ran.err;
  EXPECT_EQ(ran.out, "3,2\n");
}

TEST_F(Batches, ResumeRedoesExactlyWhatChanged) {
  for (const std::string report : {"report.csv", "report.jsonl"}) {
    const std::string command = "; sequoia batch in --out-dir in/out --resume --report " + report;
    const auto resume_after = [&](const std::string& change, const std::string& flags = "") {
      return run((change + command).append(flags)).err;
    };
    EXPECT_THAT(resume_after("true"), HasSubstr("3 ok\n"));
    EXPECT_THAT(resume_after("touch in/a/same.ofn"), HasSubstr("3 ok (3 kept"));
    EXPECT_THAT(resume_after("echo >>in/a/same.ofn"), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("echo >>in/b/module.ofn"), HasSubstr("3 ok (1 kept"));
    EXPECT_THAT(resume_after("echo '<catalog/>' >>in/b/catalog-v001.xml"), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("rm in/b/catalog-v001.xml"), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("cp in/b/module.ofn in/b/a.ofn"), HasSubstr("4 ok (2 kept"));
    EXPECT_THAT(resume_after("rm in/b/a.ofn"), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("rm in/out/in/a/*"), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("truncate -s -9 " + report), HasSubstr("3 ok (2 kept"));
    EXPECT_THAT(resume_after("true", " --timeout 1h"), HasSubstr("3 ok (3 kept"));
    EXPECT_THAT(resume_after("true", " --sriq"), HasSubstr("3 ok\n"));
  }
}

TEST_F(Batches, ResumeRetriesALimitOnlyIfItChanged) {
  const std::string batch = "sequoia batch in/a --resume --report report.csv --memory-limit ";
  EXPECT_THAT(run(batch + "100K; " + batch + "100K").err, HasSubstr("1 memory (1 kept"));
  EXPECT_THAT(run(batch + "4G").err, HasSubstr("1 ok\n"));
}

TEST_F(Batches, ResumeSparesAFileThatIsNoReport) {
  write("notes.csv", "my,notes\n");
  EXPECT_EQ(status_of("sequoia batch in --resume --report notes.csv"), 2);
  EXPECT_EQ(read("notes.csv"), "my,notes\n");
}

// The worker for `never` waits on a pipe. `set -m` keeps bash from making its background jobs ignore SIGINT.
const std::string stuck_batch = R"(set -m; mkfifo never
    sequoia batch in/a never in/b/module.ofn --out-dir out --report report.csv & batch=$!
    await 'grep -qs ,ok, report.csv'; await 'worker=$(pgrep -P $batch)'
)";

TEST_F(Batches, AnInterruptLeavesNoChildAndNoPartialFile) {
  const Ran ran =
      run(stuck_batch +
          "kill -INT $batch; wait $batch; echo $?; ls /proc/$worker; find . -type f -not -path './in/*' | sort");
  EXPECT_EQ(ran.out, "130\n./out/in/a/same.ofn.taxonomy.ofn\n./report.csv\n");
  EXPECT_THAT(ran.err, HasSubstr("interrupted with 2 left"));
  EXPECT_EQ(outcomes("report.csv"), "in/a/same.ofn,ok\n");
}

TEST_F(Batches, AWorkerDoesNotOutliveAKilledBatch) {
  EXPECT_EQ(status_of(stuck_batch + "kill -KILL $batch; await '! ps -o stat= $worker | grep -qv Z'"), 0);
}

TEST_F(Batches, ACrashCostsOneRow) {
  EXPECT_EQ(status_of(stuck_batch + "kill -KILL $worker; wait $batch"), 1);
  EXPECT_EQ(outcomes("report.csv"), "in/a/same.ofn,ok\nnever,crash\nin/b/module.ofn,ok\n");
}

TEST_F(Batches, AFileNameStaysText) {
  write_ontology("=cmd\033\n.ofn", "");
  const Ran ran = run("sequoia batch =cmd* --report report.csv; sequoia batch =cmd* --report report.csv --resume");
  EXPECT_EQ(outcomes("report.csv"), "'=cmd\\u001B\\n.ofn,ok\n");
  EXPECT_THAT(ran.err, testing::AllOf(HasSubstr("1 kept"), Not(HasSubstr("\033"))));
}

}  // namespace
}  // namespace sequoia::cli
