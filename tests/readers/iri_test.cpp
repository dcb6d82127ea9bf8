#include "syntax/iri.hpp"

#include <gtest/gtest.h>

namespace sequoia::syntax {
namespace {

TEST(Iri, ResolvesEachKindOfReference) {
  constexpr std::string_view base = "http://h/one/two/doc?q#f";
  EXPECT_EQ(resolve_iri(base, ""), "http://h/one/two/doc?q");
  EXPECT_EQ(resolve_iri(base, "#A"), "http://h/one/two/doc?q#A");
  EXPECT_EQ(resolve_iri(base, "?z#A"), "http://h/one/two/doc?z#A");
  EXPECT_EQ(resolve_iri(base, "other#A"), "http://h/one/two/other#A");
  EXPECT_EQ(resolve_iri(base, "/root"), "http://h/root");
  EXPECT_EQ(resolve_iri(base, "//g/x/../y"), "http://g/y");
  EXPECT_EQ(resolve_iri("http://h", "a"), "http://h/a");
}

TEST(Iri, RemovesDotSegmentsFromThePathOnly) {
  constexpr std::string_view base = "http://h/one/two/doc";
  EXPECT_EQ(resolve_iri(base, "."), "http://h/one/two/");
  EXPECT_EQ(resolve_iri(base, ".."), "http://h/one/");
  EXPECT_EQ(resolve_iri(base, "./a/./b/../c"), "http://h/one/two/a/c");
  EXPECT_EQ(resolve_iri(base, "../../../../a"), "http://h/a");
  EXPECT_EQ(resolve_iri(base, "..a/b.#../c"), "http://h/one/two/..a/b.#../c");
}

TEST(Iri, NormalisesNothingElse) {
  EXPECT_EQ(resolve_iri("http://example.org", "#a"), "http://example.org#a");
  EXPECT_EQ(resolve_iri("http://h/", "HTTP://G/../a"), "HTTP://G/../a");
  EXPECT_EQ(resolve_iri("", "../a"), "../a");
}

TEST(Iri, TellsASchemeFromAColon) {
  EXPECT_TRUE(is_absolute_iri("urn:x"));
  for (const char* relative : {"", ":a", "#a:b", "a/b:c", "1a:b"}) EXPECT_FALSE(is_absolute_iri(relative)) << relative;
}

TEST(Iri, EncodesWhatWouldBreakALineOfOutput) {
  EXPECT_EQ(printable_iri("a b>\n<\"\x7F"), "a%20b%3E%0A%3C%22%7F");
  EXPECT_TRUE(is_printable_iri("http://h/Maß%20#{x}"));
  EXPECT_FALSE(is_printable_iri("a\tb"));
}

}  // namespace
}  // namespace sequoia::syntax
