// Seeded ontologies, judged by brute force and by the lowering without its shortcuts.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <bit>
#include <functional>
#include <random>

#include "datatypes/lower.hpp"
#include "helpers/asking.hpp"
#include "helpers/effort.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::datatypes {
namespace {

// Bits 0 to 3 are those integers. Bits 4 to 6 stand for the other integers, and 7 to 9 for strings. No restriction here
// counts beyond three, so three of a kind are as good as any more.
using Values = unsigned;
constexpr Values all_values = 0x3FF;

struct Range {
  std::string text;
  Values values;
};

struct Condition {
  std::string text;
  std::function<bool(Values, Values)> holds;  // For the values of :p and of :q.
};

class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {}

  unsigned below(unsigned end) { return random_() % end; }

  Range range() {
    const unsigned low = below(4);
    const unsigned high = low + below(4 - low);
    switch (below(7)) {
      case 0:
        return {"rdfs:Literal", all_values};
      case 1:
        return {"xsd:integer", 0x7F};
      case 2:
        return {fmt::format("DataOneOf({} {})", literal(low), literal(high)), 1U << low | 1U << high};
      case 3: {
        const Range inner = range();
        return {"DataComplementOf(" + inner.text + ")", all_values & ~inner.values};
      }
      case 4: {
        const Range left = range();
        const Range right = range();
        return {"DataUnionOf(" + left.text + " " + right.text + ")", left.values | right.values};
      }
      default:
        return {fmt::format("DatatypeRestriction(xsd:int xsd:minInclusive {} xsd:maxInclusive {})", literal(low),
                            literal(high)),
                (2U << high) - (1U << low)};
    }
  }

  Condition restriction() {
    const bool on_p = below(2) == 0;
    const Range filler = range();
    const unsigned kind = below(5);
    const int number = static_cast<int>(below(3));
    const std::array heads{std::string("DataSomeValuesFrom("), std::string("DataAllValuesFrom("),
                           fmt::format("DataMinCardinality({} ", number + 1),
                           fmt::format("DataMaxCardinality({} ", number),
                           fmt::format("DataExactCardinality({} ", number)};
    return {heads[kind] + (on_p ? ":p " : ":q ") + filler.text + ")", [=, inside = filler.values](Values p, Values q) {
              const int count = std::popcount((on_p ? p : q) & inside);
              return std::array{count > 0, ((on_p ? p : q) & ~inside) == 0, count > number, count <= number,
                                count == number}[kind];
            }};
  }

  // An axiom about :a.
  Condition fact() {
    const unsigned value = below(4);
    const Condition first = restriction();
    const Condition second = restriction();
    switch (below(6)) {
      case 0:
        return {"DataPropertyAssertion(:p :a " + literal(value) + ")",
                [=](Values p, Values) { return (p >> value & 1) != 0; }};
      case 1:
        return {"ClassAssertion(ObjectUnionOf(ObjectComplementOf(" + first.text + ") " + second.text + ") :a)",
                [=](Values p, Values q) { return !first.holds(p, q) || second.holds(p, q); }};
      case 2:
        return {"ClassAssertion(ObjectComplementOf(" + first.text + ") :a)",
                [=](Values p, Values q) { return !first.holds(p, q); }};
      default:
        return {"ClassAssertion(" + first.text + " :a)", first.holds};
    }
  }

  std::string axiom_about_several() {
    const std::string one = fmt::format(":i{}", below(4));
    const std::string other = fmt::format(":i{}", below(4));
    const std::string property = below(2) == 0 ? ":p" : ":q";
    const unsigned kind = below(16);
    if (kind < 5) return fmt::format("DataPropertyAssertion({} {} {})", property, one, literal(below(3)));
    if (kind < 8) return fmt::format("ObjectPropertyAssertion({} {} {})", below(2) == 0 ? ":r" : ":s", one, other);
    if (kind < 10) return fmt::format("ClassAssertion({} {})", restriction().text, one);
    const std::array rest{"FunctionalDataProperty(" + property + ")",
                          "HasKey(owl:Thing () (" + property + "))",
                          "ClassAssertion(ObjectHasValue(:r " + other + ") " + one + ")",
                          std::string("HasKey(owl:Thing (:r) ())"),
                          std::string("HasKey(owl:Thing () (:p :q))"),
                          std::string("HasKey(owl:Thing (:s) (:p))"),
                          std::string("DisjointDataProperties(:p :q)"),
                          std::string("SubDataPropertyOf(:p :q)"),
                          std::string("FunctionalObjectProperty(:r)"),
                          std::string("InverseFunctionalObjectProperty(:s)"),
                          std::string("SubObjectPropertyOf(:s :r)"),
                          std::string("DifferentIndividuals(:i0 :i1 :i2)")};
    return rest[below(rest.size())];
  }

 private:
  static std::string literal(unsigned value) { return fmt::format("\"{}\"^^xsd:integer", value); }

  std::mt19937 random_;
};

bool is_consistent(const std::string& axioms, Shortcuts shortcuts) {
  owl::Ontology ontology;
  tests::parse_axioms(axioms, ontology);
  const std::vector<owl::Term> lowered = lower(ontology.terms, ontology.axioms, ontology.omissions, {}, shortcuts);
  reasoner::Reasoner reasoner(ontology.terms, lowered);
  const bool result = reasoner.is_consistent();
  EXPECT_TRUE(ontology.omissions.empty() && reasoner.omissions().empty()) << axioms;
  return result;
}

// Values of one kind are interchangeable, so it is enough to take them in order.
bool is_first_of_its_kind(Values chosen) { return std::has_single_bit(chosen + 1); }

bool has_model(const std::vector<Condition>& facts) {
  for (Values p = 0; p <= all_values; ++p) {
    if (!is_first_of_its_kind(p >> 4 & 7) || !is_first_of_its_kind(p >> 7)) continue;
    for (Values q = p;; q = (q - 1) & p) {
      if (std::ranges::all_of(facts, [&](const Condition& fact) { return fact.holds(p, q); })) return true;
      if (q == 0) break;
    }
  }
  return false;
}

constexpr unsigned seeds = tests::seeds_of(300);

TEST(GeneratedData, AgreesWithBruteForce) {
  unsigned consistent = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Generator generator(seed);
    std::vector<Condition> facts(3 + generator.below(3));
    std::string axioms = "SubDataPropertyOf(:q :p)\n";
    for (Condition& fact : facts) axioms += (fact = generator.fact()).text + "\n";
    const bool expected = has_model(facts);
    ASSERT_EQ(is_consistent(axioms, Shortcuts::on), expected) << axioms;
    ASSERT_EQ(is_consistent(axioms, Shortcuts::off), expected) << axioms;
    consistent += expected ? 1 : 0;
  }
  EXPECT_NEAR(consistent, seeds * 0.5, seeds * 0.35);
}

TEST(GeneratedData, ShortcutsKeepTheAnswersWithKeysAndMerges) {
  unsigned consistent = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    Generator generator(seed);
    std::string axioms;
    for (unsigned count = 10 + generator.below(12); count > 0; --count)
      axioms += generator.axiom_about_several() + "\n";
    const bool expected = is_consistent(axioms, Shortcuts::off);
    ASSERT_EQ(is_consistent(axioms, Shortcuts::on), expected) << axioms;
    consistent += expected ? 1 : 0;
  }
  EXPECT_NEAR(consistent, seeds * 0.5, seeds * 0.35);
}

}  // namespace
}  // namespace sequoia::datatypes
