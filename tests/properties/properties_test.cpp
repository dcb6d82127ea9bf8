// What must hold of every ontology, tried on generated ones. `differential --profile P --first-seed S --count 1`
// shrinks most failures.

#include <gtest/gtest.h>

#include <string>

#include "helpers/conclusions.hpp"
#include "helpers/configurations.hpp"
#include "helpers/countermodels.hpp"
#include "helpers/effort.hpp"
#include "helpers/generator.hpp"
#include "helpers/lowered_limits.hpp"
#include "helpers/sample.hpp"
#include "helpers/scramble.hpp"

namespace sequoia::tests {
namespace {

constexpr std::uint64_t seeds = seeds_of(20);
constexpr std::uint64_t budget = 300'000;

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
    const Conclusions actual = reason_scrambled(ontology.terms, ontology.axioms, ++seed);
    EXPECT_TRUE(actual.is_complete);
    EXPECT_EQ(first_difference(ontology.terms, actual, expected), "");
  });
}

TEST_P(Properties, PassingAnExactLimitChangesNothing) {
  for_each_ontology([](owl::Ontology& ontology, const Conclusions& expected) {
    for (std::uint64_t value = 0; value <= largest_lowered; ++value) {
      const Conclusions actual = reason(ontology.terms, ontology.axioms, {.limits = exact_limits_at(value)});
      EXPECT_TRUE(actual.is_complete) << value;
      EXPECT_EQ(first_difference(ontology.terms, actual, expected), "") << value;
    }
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
