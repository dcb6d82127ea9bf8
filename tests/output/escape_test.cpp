#include "output/escape.hpp"

#include <gtest/gtest.h>

namespace sequoia::output {
namespace {

TEST(Escape, NothingActsOnATerminal) {
  EXPECT_EQ(printable("a\033[2J\n\t\x7F"), R"(a\u001B[2J\n\t\u007F)");
  EXPECT_EQ(printable("\xC2\x9B"), R"(\u009B)");
  EXPECT_EQ(printable(std::string{'\xE2', '\x80', '\xAE'}), R"(\u202E)");
  EXPECT_EQ(printable("Größe 心 🍕"), "Größe 心 🍕");
  EXPECT_EQ(without_c1_controls("é\n\xC2\x9B"), "é\n\\u009B");
}

TEST(Escape, BytesThatAreNotUtf8AreShownOrReplaced) {
  EXPECT_EQ(printable("\xE9t\xC0\x80\xED\xA0\x80\xE2\x82"), R"(\xE9t\xC0\x80\xED\xA0\x80\xE2\x82)");
  EXPECT_EQ(json_string("\xE9"), R"("\uFFFD")");
}

TEST(Escape, AJsonStringCannotEndAScript) { EXPECT_EQ(json_string("</script>\"\\\n"), R"("\u003C/script>\"\\\n")"); }

TEST(Escape, DotSeesNoEscapeOrEntity) { EXPECT_EQ(dot_string("\\N \"&lt;\""), R"("\\N \"&amp;lt;\"")"); }

TEST(Escape, AMarkdownSpanCannotBeClosedFromInside) {
  EXPECT_EQ(markdown_code("@team <b>"), "`@team <b>`");
  EXPECT_EQ(markdown_code("a``b`\n# c"), "``` a``b`\\n# c ```");
}

TEST(Escape, ATurtleIriHasOnlyWhatTheGrammarAllows) { EXPECT_EQ(turtle_iri("urn:a{b}\\é"), "<urn:a%7Bb%7D%5Cé>"); }

TEST(Escape, ACellIsNeverAFormula) {
  for (const std::string text : {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "'a", "\"=1\""})
    EXPECT_EQ(spreadsheet_cell(text), "'" + text);
  EXPECT_EQ(spreadsheet_cell("a\t=1"), "a\\t=1");
  EXPECT_EQ(csv_cell("a,\"b\""), R"("a,""b""")");
  EXPECT_EQ(csv_cell("a;=1"), R"("a;=1")");
}

}  // namespace
}  // namespace sequoia::output
