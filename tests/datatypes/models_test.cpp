// Seeded ontologies with many bounds, or with unknown datatypes, judged by a search for models.
#include <gtest/gtest.h>

#include "helpers/countermodels.hpp"
#include "helpers/effort.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"

namespace sequoia::tests {
namespace {

constexpr std::uint64_t data_seeds = seeds_of(100);
constexpr unsigned plain_data = feature::disjunction | feature::assertions | feature::data;

// Returns how many answers had no mark.
std::uint64_t check(const Profile& profile) {
  std::uint64_t unmarked = 0;
  const std::uint64_t first = data_seeds * GTEST_FLAG_GET(random_seed);  // Another batch with --gtest_random_seed=N.
  for (std::uint64_t seed = first; seed < first + data_seeds && !testing::Test::HasFailure(); ++seed) {
    owl::Ontology ontology = generate(profile, seed);
    owl::Terms& terms = ontology.terms;
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + to_document(terms, ontology.axioms));
    const Conclusions conclusions = reason(terms, ontology.axioms);
    const ModelCheck models =
        check_against_models(terms, ontology.axioms, conclusions, conclusions.is_complete ? 8 : 0);
    EXPECT_EQ(models.refuted ? describe(terms, *models.refuted) : "", "");
    if (!conclusions.is_complete) continue;
    ++unmarked;
    EXPECT_EQ(models.suspect ? describe(terms, *models.suspect) : "", "");
    for (const Limits& limits : {Limits{.unguarded_tests = 0}, Limits{.unguarded_tests = 0, .range_meets = 0}}) {
      EXPECT_EQ(first_difference(terms, reason(terms, ontology.axioms, {.limits = limits}), conclusions), "");
    }
  }
  return unmarked;
}

TEST(GeneratedData, OverlappingBoundsAreExact) {
  EXPECT_GE(check({"bounds", plain_data | feature::bounds, 1, 12, 9}), data_seeds * 9 / 10);
}

TEST(GeneratedData, AnAnswerWithoutAMarkHoldsWhateverTheUnknownsMean) {
  EXPECT_GE(check({"unknowns", plain_data | feature::bounds | feature::unknowns, 1, 6, 4}), data_seeds / 8);
}

}  // namespace
}  // namespace sequoia::tests
