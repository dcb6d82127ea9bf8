// What must hold of every ontology, tried on generated ones. `differential --profile P --first-seed S --count 1`
// shrinks most failures.

#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include "helpers/conclusions.hpp"
#include "helpers/configurations.hpp"
#include "helpers/countermodels.hpp"
#include "helpers/generator.hpp"
#include "helpers/random.hpp"
#include "helpers/sample.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;

constexpr std::uint64_t seeds = 20;
constexpr std::uint64_t budget = 300'000;

// A copy in a store of its own, where entities have other names, and are met in another order.
class Scrambled {
 public:
  Scrambled(const owl::Ontology& original, std::uint64_t seed) : from_(original.terms), random_(seed) {
    std::vector<Term> axioms = original.axioms;
    random_.shuffle(axioms);
    for (const Term axiom : axioms) ontology_.axioms.push_back(copy(axiom));
  }

  // In the terms of the original.
  Conclusions conclusions() {
    Conclusions result;
    for (const auto& [subject, super] : reason(ontology_.terms, ontology_.axioms).claims) {
      result.claims.emplace(originals_.at(subject), originals_.at(super));
    }
    return result;
  }

 private:
  Term copy(Term term) {
    const Kind kind = from_.kind(term);
    if (owl::is_leaf(kind)) return copy_leaf(term);
    std::vector<Term> operands;
    for (const Term operand : from_.operands(term)) operands.push_back(copy(operand));
    for (const Kind unordered : {Kind::ObjectIntersectionOf, Kind::ObjectUnionOf, Kind::ObjectOneOf,
                                 Kind::EquivalentClasses, Kind::DisjointClasses, Kind::DifferentIndividuals}) {
      if (kind == unordered) random_.shuffle(operands);
    }
    return ontology_.terms.make(kind, operands);
  }

  Term copy_leaf(Term term) {
    std::string text(from_.text(term));
    if (text.starts_with(sample_namespace)) {
      text = names_.try_emplace(term, "urn:" + std::to_string(random_.below(1000)) + ':' + text).first->second;
    }
    const Term result = ontology_.terms.leaf(from_.kind(term), text);
    originals_[result] = term;
    return result;
  }

  const owl::Terms& from_;
  Random random_;
  owl::Ontology ontology_;
  std::map<Term, std::string> names_;
  std::map<Term, Term> originals_{{owl::thing, owl::thing}, {owl::nothing, owl::nothing}};
};

class Properties : public testing::TestWithParam<Profile> {
 protected:
  // Hands each ontology to the check, with the conclusions of the default configuration.
  template <typename Check>
  static void for_each_ontology(Check check) {
    std::uint64_t complete = 0;
    for (std::uint64_t seed = 0; seed < seeds && !HasFailure(); ++seed) {
      owl::Ontology ontology = generate(GetParam(), seed);
      SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + to_document(ontology.terms, ontology.axioms));
      const Conclusions expected = reason(ontology.terms, ontology.axioms);
      if (!expected.is_complete) continue;
      check(ontology, expected);
      ++complete;
    }
    EXPECT_GE(complete, seeds * 9 / 10);
  }
};

TEST_P(Properties, AllStrategiesAgree) {
  for (const Configuration& strategy : strategies) {
    SCOPED_TRACE(strategy.name);
    std::uint64_t finished = 0;
    for_each_ontology([&](owl::Ontology& ontology, const Conclusions& expected) {
      const auto plain = saturate_plainly(ontology.terms, ontology.axioms, strategy.options.strategy, budget);
      if (!plain) return;
      ++finished;
      EXPECT_EQ(first_difference(ontology.terms, *plain, expected), "");
    });
    EXPECT_GT(finished, seeds / 10);
  }
}

TEST_P(Properties, AllCombinationsOfStagesAgree) {
  for_each_ontology([](owl::Ontology& ontology, const Conclusions& expected) {
    const bool calculus_finishes =
        saturate_plainly(ontology.terms, ontology.axioms, Strategy::hybrid, budget).has_value();
    for (const auto& [name, options] : stages) {
      if (!options.model_search && !calculus_finishes) continue;
      const Conclusions actual = reason(ontology.terms, ontology.axioms, options);
      EXPECT_TRUE(actual.is_complete || !options.model_search) << name;
      EXPECT_EQ(first_difference(ontology.terms, actual, expected), "") << name;
    }
  });
}

TEST_P(Properties, AnApproximationIsSoundAndIsExactUnlessMarked) {
  for_each_ontology([](owl::Ontology& ontology, const Conclusions& expected) {
    const Conclusions actual = reason(ontology.terms, ontology.axioms, {.approximate = true});
    EXPECT_EQ(first_difference(ontology.terms, actual, expected), "");
  });
}

TEST_P(Properties, ShufflingAndRenamingChangeNothing) {
  std::uint64_t seed = 0;
  for_each_ontology([&](owl::Ontology& ontology, const Conclusions& expected) {
    EXPECT_EQ(first_difference(ontology.terms, Scrambled(ontology, ++seed).conclusions(), expected), "");
  });
}

TEST_P(Properties, NoSmallModelRefutesAConclusion) {
  std::size_t claims = 0;
  std::size_t countermodels = 0;
  for_each_ontology([&](owl::Ontology& ontology, const Conclusions& expected) {
    const ModelCheck models = check_against_models(ontology.terms, ontology.axioms, expected, 0);
    EXPECT_EQ(models.refuted ? describe(ontology.terms, *models.refuted) : "", "");
    claims += expected.claims.size();
    countermodels += models.confirmed;
  });
  EXPECT_GT(claims, seeds);
  EXPECT_GT(countermodels, seeds);
}

INSTANTIATE_TEST_SUITE_P(Profiles, Properties, testing::ValuesIn(profiles),
                         [](const auto& test) { return test_name(test.param.name); });

}  // namespace
}  // namespace sequoia::tests
