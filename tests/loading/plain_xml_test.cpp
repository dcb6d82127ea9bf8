#include "syntax/input/plain_xml.hpp"

#include <gtest/gtest.h>

#include "xml_trace.hpp"

namespace sequoia::tests {
namespace {

using Token = syntax::PlainXml::Token;

const std::string plain =
    "<!-- a-b\r\n -->\n<r a='1' b = \"&lt;'&#x41;&#10;\">\r\n\t<e/>\n\n  <f:g-1 c='' cc='\"'\n>x]] &amp;\t]>\r&#233;\n "
    "y"
    "</f:g-1 ><!----></r>\n";

TEST(PlainXml, TakesAllButTheLastTag) {
  syntax::PlainXml scanner(plain, 0);
  while (scanner.next() != Token::other) continue;
  EXPECT_EQ(plain.substr(scanner.offset()), "</r>\n");
  EXPECT_NE(XmlTrace::with_plain_tokens(plain).find("<'A\n}"), std::string::npos);
}

TEST(PlainXml, AgreesWithExpatOnEveryEdit) {
  for (std::size_t at = 0; at <= plain.size(); ++at) {
    const std::string before = plain.substr(0, at);
    std::vector<std::string> texts{before, before + "\r", std::string(plain).erase(at, 1)};
    for (const char* part : {"<",
                             ">",
                             "/",
                             "&",
                             "-",
                             "]]>",
                             "'",
                             "\"",
                             " ",
                             "\t",
                             "\r",
                             "\n",
                             "\1",
                             "0",
                             "é",
                             "\uFFFD",
                             "\xEF\xBF\xBF",
                             "&x;",
                             "&#0;",
                             "&#xD800;",
                             "&#4294967361;",
                             "&#X41;",
                             " a='2'",
                             " c='2'",
                             "<e/>",
                             "</r>",
                             "<![CDATA[<]]>",
                             "<!DOCTYPE r [<!ATTLIST e d CDATA '3'>]>"}) {
      texts.push_back(std::string(plain).insert(at, part));
    }
    for (const std::string& text : texts) {
      ASSERT_EQ(XmlTrace::with_plain_tokens(text), XmlTrace::with_expat_alone(text)) << text;
    }
  }
}

}  // namespace
}  // namespace sequoia::tests
