// One ontology with every construct, in each of the syntaxes that can hold them all.
#include <gtest/gtest.h>

#include <set>

#include "helpers/reading.hpp"
#include "syntax/functional/reader.hpp"
#include "syntax/owlxml/reader.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;

struct Syntax {
  const char* extension;
  Reader reader;
};

class EverySyntax : public testing::TestWithParam<Syntax> {
 protected:
  static std::string text() { return sample(std::string("every_construct.") + GetParam().extension); }
  static Reading read(std::string_view text, bool labels = false) { return read_with(GetParam().reader, text, labels); }
};

TEST_P(EverySyntax, GivesEveryKindOfTerm) {
  const Reading reading = read(text());
  std::set<Kind> kinds{Kind::InverseFunctionalDataProperty};  // Only RDF can say it.
  for (std::uint32_t term = 0; term < reading.ontology.terms.size(); ++term) {
    kinds.insert(reading.ontology.terms.kind(id_at<owl::Term>(term)));
  }
  kinds.insert(Kind::InverseFunctionalDataProperty);  // Only RDF has it.
  EXPECT_EQ(kinds.size(), index(Kind::DLSafeRule) + 1);
}

TEST_P(EverySyntax, GivesTheSameAxioms) {
  Lines expected;
  const std::string listing = sample("every_construct.axioms");
  for (std::size_t start = 0; start < listing.size(); start += expected.back().size() + 1) {
    expected.push_back(listing.substr(start, listing.find('\n', start) - start));
  }
  EXPECT_EQ(axioms_of(read(text()).ontology), expected);
}

TEST_P(EverySyntax, ReportsTheHeader) {
  const syntax::DocumentHeader header = read(text()).header;
  EXPECT_EQ(header.iri, "http://t/onto");
  EXPECT_EQ(header.version_iri, "http://t/onto/1");
  EXPECT_EQ(header.imports, Lines{"http://t/other"});
  EXPECT_EQ(header.prefixes.at(0), (std::pair<std::string, std::string>{"", "http://t/"}));
}

TEST_P(EverySyntax, KeepsOfTheAnnotationsOnlyTheLabelsThatAreWanted) {
  const Reading without = read(text());
  const Reading with = read(text(), true);
  EXPECT_TRUE(without.ontology.labels.empty());
  EXPECT_EQ(labels_of(with.ontology), Lines{"A first@en"});
  EXPECT_EQ(axioms_of(with.ontology), axioms_of(without.ontology));
  EXPECT_EQ(with.ontology.terms.find(Kind::Text, "first"), none<owl::Term>);
  EXPECT_EQ(with.ontology.terms.find(Kind::Class, "http://t/Unmentioned"), none<owl::Term>);
}

TEST_P(EverySyntax, TakesAnyLineEnd) {
  for (const std::string_view line_end : {"\r\n", "\r"}) {
    std::string changed;
    for (const char& letter : "\n\n" + text()) changed += letter == '\n' ? line_end : std::string_view(&letter, 1);
    EXPECT_EQ(axioms_of(read(changed).ontology), axioms_of(read(text()).ontology));
  }
}

TEST_P(EverySyntax, KeepsTheAnonymousIndividualsOfTwoDocumentsApart) {
  const std::string both = text();
  owl::Ontology ontology;
  for (const std::uint32_t number : {1, 2}) GetParam().reader({both, "doc", number}, ontology);
  std::set<owl::Term> objects;
  for (const owl::Term axiom : ontology.axioms) {
    if (ontology.terms.kind(axiom) == Kind::ObjectPropertyAssertion) objects.insert(ontology.terms.operand(axiom, 2));
  }
  EXPECT_EQ(objects.size(), 2);
}

// Manchester has no closing mark, so some of its beginnings are documents too.
TEST_P(EverySyntax, NamesALineWhenItRefusesATruncatedFile) {
  const std::string whole = text();
  for (std::size_t size = 0; size + 1 < whole.size(); size += 7) {
    const std::string message = refusal(GetParam().reader, std::string_view(whole).substr(0, size));
    if (message == "accepted" && GetParam().reader == read_whole_manchester) continue;
    ASSERT_TRUE(message.starts_with("doc:") && message[4] >= '1' && message[4] <= '9') << size << ": " << message;
  }
}

INSTANTIATE_TEST_SUITE_P(Readers, EverySyntax,
                         testing::Values(Syntax{"ofn", syntax::read_functional}, Syntax{"owx", syntax::read_owlxml},
                                         Syntax{"omn", read_whole_manchester}),
                         [](const auto& test) { return test.param.extension; });

}  // namespace
}  // namespace sequoia::tests
