// Generated rules must give the same answers as the axioms that spell out all their ground instances.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <array>
#include <cstdlib>
#include <random>

#include "helpers/asking.hpp"
#include "helpers/conclusions.hpp"
#include "helpers/effort.hpp"

namespace sequoia::tests {
namespace {

constexpr int individuals = 4;
constexpr int variables = 3;
using Binding = std::array<int, variables>;

struct Atom {
  enum Kind { member, link, has_value, same, different } kind;
  std::string predicate;
  int first;
  int second;

  std::string in_rule() const {
    const std::string x = fmt::format("Variable(:v{})", first);
    const std::string y = fmt::format("Variable(:v{})", second);
    if (kind == member) return fmt::format("ClassAtom({} {})", predicate, x);
    if (kind == link) return fmt::format("ObjectPropertyAtom({} {} {})", predicate, x, y);
    if (kind == has_value) return fmt::format("DataPropertyAtom(:p {} {})", x, predicate);
    return fmt::format("{}Atom({} {})", kind == same ? "SameIndividual" : "DifferentIndividuals", x, y);
  }

  // A class that holds for everything or for nothing.
  std::string ground(const Binding& binding) const {
    const std::string other = fmt::format(":i{}", binding.at(second));
    const std::string condition = kind == member      ? predicate
                                  : kind == link      ? fmt::format("ObjectHasValue({} {})", predicate, other)
                                  : kind == has_value ? fmt::format("DataHasValue(:p {})", predicate)
                                  : kind == same      ? fmt::format("ObjectOneOf({})", other)
                                                      : fmt::format("ObjectComplementOf(ObjectOneOf({}))", other);
    return fmt::format("ObjectSomeValuesFrom(owl:topObjectProperty ObjectIntersectionOf(ObjectOneOf(:i{}) {}))",
                       binding.at(first), condition);
  }
};

class Twins {
 public:
  explicit Twins(std::uint64_t seed) : random_(seed) {
    for (int i = 0; i < individuals; ++i) with_rules += fmt::format("Declaration(NamedIndividual(:i{}))", i);
    for (int i = 0; i < 4; ++i) with_rules += fmt::format("Declaration(Class(:C{}))", i);
    for (int i = 0; i < 9; ++i) with_rules += axiom();
    grounded = with_rules;
    for (int i = 0; i < 3; ++i) add_rule();
  }

  std::string with_rules;
  std::string grounded;

 private:
  int below(int bound) { return static_cast<int>(random_() % bound); }
  std::string name() { return fmt::format(":C{}", below(4)); }
  std::string individual() { return fmt::format(":i{}", below(individuals)); }
  std::string simple_role() { return std::array{":r", ":s", "ObjectInverseOf(:r)"}.at(below(3)); }
  std::string role() { return below(4) == 0 ? ":t" : simple_role(); }
  std::string literal() { return fmt::format("\"{}\"^^xsd:integer", below(2)); }

  std::string expression() {
    const std::string first = name();
    const std::string second = name();
    const std::string along = simple_role();
    const std::array choices{fmt::format("ObjectUnionOf({} {})", first, second),
                             fmt::format("ObjectSomeValuesFrom({} {})", role(), first),
                             fmt::format("ObjectAllValuesFrom({} {})", role(), first),
                             fmt::format("ObjectMaxCardinality(1 {})", along),
                             fmt::format("ObjectSomeValuesFrom({} ObjectOneOf({} :i0))", along, individual()),
                             fmt::format("ObjectComplementOf({})", first),
                             fmt::format("ObjectHasSelf({})", along)};
    return below(2) == 0 ? first : choices.at(below(choices.size()));
  }

  std::string axiom() {
    const std::string subject = individual();
    const std::string general = expression();
    const std::string link = fmt::format("ObjectPropertyAssertion({} {} ", role(), subject);
    const std::array choices{
        link + individual() + ")",
        link + individual() + ")",
        link + individual() + ")",
        fmt::format("ClassAssertion({} {})", general, subject),
        fmt::format("ClassAssertion({} {})", general, subject),
        fmt::format("SubClassOf({} {})", name(), general),
        fmt::format("SubClassOf({} {})", general, name()),
        fmt::format("DataPropertyAssertion(:p {} {}) FunctionalDataProperty(:p)", subject, literal()),
        std::string("TransitiveObjectProperty(:t) SubObjectPropertyOf(:s :t)")};
    return choices.at(below(choices.size()));
  }

  Atom atom() {
    const auto kind = std::array{Atom::member, Atom::member, Atom::member,    Atom::link, Atom::link,
                                 Atom::link,   Atom::link,   Atom::has_value, Atom::same, Atom::different}
                          .at(below(10));
    return {kind,
            kind == Atom::member ? expression()
            : kind == Atom::link ? role()
                                 : literal(),
            below(variables), below(variables)};
  }

  void add_rule() {
    const std::array body{atom(), atom()};
    const Atom head = atom();
    with_rules +=
        fmt::format("DLSafeRule(Body({} {}) Head({}))\n", body[0].in_rule(), body[1].in_rule(), head.in_rule());
    for (int number = 0; number < individuals * individuals * individuals; ++number) {
      const Binding binding{number % individuals, number / individuals % individuals,
                            number / individuals / individuals};
      grounded += fmt::format("SubClassOf(ObjectIntersectionOf({} {}) {})", body[0].ground(binding),
                              body[1].ground(binding), head.ground(binding));
    }
  }

  std::mt19937_64 random_;
};

// SEQUOIA_TWINS asks for more of them.
TEST(Rules, AgreeWithTheirGroundInstances) {
  const char* const wanted = std::getenv("SEQUOIA_TWINS");
  for (std::uint64_t seed = 0; seed < (wanted == nullptr ? seeds_of(60) : std::stoull(wanted)) && !HasFailure();
       ++seed) {
    const Twins twins(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + twins.with_rules);
    owl::Ontology ontology;
    const std::vector<owl::Term> with_rules = parse_axioms(twins.with_rules, ontology);
    const std::vector<owl::Term> grounded = parse_axioms(twins.grounded, ontology);
    const Conclusions expected = reason(ontology.terms, grounded);
    ASSERT_TRUE(expected.is_complete);
    for (const bool horn_first : {true, false}) {
      const Conclusions actual = reason(ontology.terms, with_rules, {.horn_first = horn_first});
      EXPECT_TRUE(actual.is_complete);
      EXPECT_EQ(first_difference(ontology.terms, actual, expected), "");
    }
  }
}

}  // namespace
}  // namespace sequoia::tests
