#include "saturation/general/literal.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <vector>

#include "helpers/random.hpp"
#include "saturation/general/clause_trie.hpp"

namespace sequoia::saturation::general {
namespace {

constexpr Term f{first_successor};
constexpr Term g{first_successor + 1};
constexpr Concept a{0};
constexpr Concept b{UINT32_MAX - 1};
constexpr Role r{2};

TEST(Literal, OrderFollowsDefinition3) {
  const std::vector<Literal> ascending{
      Literal::atom(b, x).in_body(), Literal::atom(r, y).in_body(), Literal::equality(x, y),
      Literal::atom(r, y),           Literal::atom(b, y),           Literal::atom(a, x),
      Literal::atom(b, x),           Literal::atom(a, x).wanted(),  Literal::equality(f, y),
      Literal::equality(f, x),       Literal::inequality(f, y),     Literal::atom(r, f),
      Literal::atom(b, f),           Literal::equality(g, y),       Literal::equality(g, f),
      Literal::inequality(g, f),     Literal::atom(a, g),           Literal::atom(a, f).wanted(),
  };
  EXPECT_EQ(std::ranges::adjacent_find(ascending, std::greater_equal()), ascending.end());
}

TEST(Literal, EquationsAreSymmetric) {
  EXPECT_EQ(Literal::equality(f, g), Literal::equality(g, f));
  EXPECT_EQ(Literal::inequality(g, f).about(y), Literal::inequality(f, y));
}

TEST(Literal, SigmaCrossesAnEdge) {
  EXPECT_EQ(Literal::atom(a, y).in_predecessor(f), Literal::atom(a, x));
  EXPECT_EQ(Literal::atom(a, x).in_predecessor(f), Literal::atom(a, f));
  EXPECT_EQ(Literal::atom(r, y).in_predecessor(f), Literal::atom(inverse(r), f));
  EXPECT_EQ(Literal::equality(x, y).in_predecessor(f), Literal::equality(f, x));
  EXPECT_EQ(Literal::atom(r, f).in_successor(), Literal::atom(inverse(r), y));
}

TEST(ClauseTrie, AgreesWithALinearSearch) {
  tests::Random random(1);
  Budget budget(UINT64_MAX);
  ClauseTrie trie;
  std::vector<std::vector<Literal>> stored;
  for (int round = 0; round < 500; ++round) {
    std::vector<Literal> clause{Literal::atom(a, y)};
    for (std::uint32_t i = 0; i < 24; ++i) {
      if (random.percent(35)) clause.push_back(Literal::atom(Concept{i}, x));
    }
    const bool is_subsumed =
        std::ranges::any_of(stored, [&](const auto& other) { return std::ranges::includes(clause, other); });
    ASSERT_EQ(trie.has_subset(clause, clause.size(), budget), is_subsumed);
    if (is_subsumed) continue;
    trie.insert(clause);
    stored.push_back(clause);
    ASSERT_TRUE(trie.has_subset(clause, clause.size(), budget));
    ASSERT_FALSE(trie.has_subset(clause, clause.size() - 1, budget));
  }
  EXPECT_GT(stored.size(), 50U);
  EXPECT_LT(stored.size(), 450U);
}

}  // namespace
}  // namespace sequoia::saturation::general
