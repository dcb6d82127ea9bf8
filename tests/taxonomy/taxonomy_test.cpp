#include "taxonomy/taxonomy.hpp"

#include <gmock/gmock.h>

#include <algorithm>

#include "helpers/hierarchy.hpp"
#include "output/taxonomy_writers.hpp"
#include "relation.hpp"
#include "taxonomy/asserted.hpp"
#include "taxonomy/direct_types.hpp"
#include "taxonomy/iri_order.hpp"
#include "taxonomy/subtree.hpp"

namespace sequoia::taxonomy {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

std::string text_of(const Taxonomy& taxonomy) { return output::write_functional({taxonomy, {}}); }

// The numbers of the classes that the relation mentions, owl:Thing first.
std::vector<Position> mentioned(const Hierarchy& hierarchy, Position size) {
  std::vector<Position> numbers;
  for (Position number = 0; number < size; ++number) {
    if (number != RandomRelation::nothing && hierarchy.term(RandomRelation::name(number)) != none<owl::Term>)
      numbers.push_back(number);
  }
  return numbers;
}

Subsumptions closed_rows(const RandomRelation& relation, const Hierarchy& hierarchy,
                         const std::vector<Position>& numbers) {
  Subsumptions result;
  for (const Position sub : numbers) {
    result.classes.push_back(hierarchy.term(RandomRelation::name(sub)));
    result.unsatisfiable.push_back(relation.below(sub, RandomRelation::nothing));
    for (Position position = 1; position < numbers.size() && !result.unsatisfiable.back(); ++position) {
      if (numbers[position] != sub && relation.below(sub, numbers[position])) result.rows.push_back(position);
    }
    result.row_starts.push_back(result.rows.size());
  }
  return result;
}

void expect_reduction_of(const RandomRelation& relation, const Hierarchy& hierarchy,
                         const std::vector<Position>& numbers) {
  const Taxonomy& taxonomy = hierarchy.taxonomy;
  Ancestry ancestry(taxonomy.parents());
  for (const Position sub : numbers) {
    const Position lower = taxonomy.node_of(hierarchy.term(RandomRelation::name(sub)));
    ASSERT_EQ(lower == nowhere, relation.below(sub, RandomRelation::nothing));
    for (const Position super : numbers) {
      const Position upper = taxonomy.node_of(hierarchy.term(RandomRelation::name(super)));
      if (lower == nowhere || upper == nowhere) continue;
      const std::span<const Position> parents = taxonomy.parents()[lower];
      ASSERT_EQ(ancestry.reaches(lower, upper), relation.below(sub, super));
      ASSERT_EQ(std::count(parents.begin(), parents.end(), upper), relation.directly_below(sub, super) ? 1 : 0);
    }
  }
}

TEST(Reduction, AgreesWithBruteForceFromEdgesAndFromTheirClosure) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    const Position size = 3 + seed % 25;
    const RandomRelation relation(seed, size);
    SCOPED_TRACE(relation.words());
    const Hierarchy hierarchy(relation.words());
    const std::vector<Position> numbers = mentioned(hierarchy, size);
    expect_reduction_of(relation, hierarchy, numbers);
    const Taxonomy from_closure(hierarchy.ontology.terms, closed_rows(relation, hierarchy, numbers));
    ASSERT_EQ(text_of(from_closure), text_of(hierarchy.taxonomy));
  }
}

// Each link of the chain also has a parent of its own, and an edge that the chain implies.
TEST(Reduction, HandlesAVeryDeepComb) {
  constexpr Position links = 200'000;
  constexpr Position anchor = 0;
  Graph graph;
  graph.end_row();
  for (Position link = 1; link <= links; ++link) {
    graph.end_row();
    graph.add_row(std::vector{anchor, 2 * link - 1, 2 * link - 2});
  }
  Ancestry ancestry(graph);
  EXPECT_THAT(std::vector(ancestry.direct_parents(2 * links).begin(), ancestry.direct_parents(2 * links).end()),
              UnorderedElementsAre(2 * links - 1, 2 * links - 2));
  EXPECT_TRUE(ancestry.reaches(2 * links, 1));
  EXPECT_FALSE(ancestry.reaches(2 * links - 2, 2 * links - 1));
}

TEST(IriOrder, IsTheOrderOfTheBracketedIris) {
  std::mt19937 random(1);
  std::vector<std::string> texts(500, "http://example.org/");
  for (std::string& text : texts) {
    for (std::size_t length = random() % 12; length > 0; --length) text += "1A\xC3"[random() % 3];
  }
  const std::vector<std::string_view> iris(texts.begin(), texts.end());
  const std::vector<Position> order = line_order(iris);
  for (std::size_t at = 1; at < order.size(); ++at) {
    ASSERT_LE(texts[order[at - 1]] + '>', texts[order[at]] + '>');
    ASSERT_EQ(line_less(iris[order[at - 1]], iris[order[at]]), iris[order[at - 1]] != iris[order[at]]);
  }
}

TEST(Subtree, KeepsTheRootItsEquivalentsAndWhatIsBelow) {
  const Hierarchy whole("A<Top A=A2 B<A B<Other C<B C=C2 U<Nothing All=Thing");
  const auto under = [&](std::string_view root) {
    return text_of(Taxonomy(whole.ontology.terms, subtree(whole.taxonomy, whole.term(root))));
  };
  EXPECT_EQ(under("A2"), text_of(Hierarchy("A=A2 B<A C<B C=C2").taxonomy));
  EXPECT_EQ(under("Nothing"), text_of(Hierarchy("U<Nothing").taxonomy));
}

TEST(DirectTypes, AreTheLowestNodes) {
  const Hierarchy hierarchy("A<B B<C D<C D=E");
  const auto position = [&](std::string_view name) { return hierarchy.taxonomy.find(hierarchy.term(name)); };
  DirectTypes types(hierarchy.taxonomy);
  const auto direct = types.among(std::vector{hierarchy.term("C"), hierarchy.term("A"), hierarchy.term("E")});
  EXPECT_THAT(std::vector(direct.begin(), direct.end()), UnorderedElementsAre(position("A"), position("D")));
  EXPECT_EQ(types.among({}).front(), Taxonomy::top);
}

TEST(Asserted, ACycleOfSubclassesIsNoAssertedEquivalence) {
  const Hierarchy hierarchy("A=B B=C X<Y Y<X");
  EXPECT_THAT(unasserted_equivalences(hierarchy.taxonomy, hierarchy.ontology.terms, hierarchy.ontology.axioms),
              ElementsAre(hierarchy.taxonomy.find("urn:X")));
}

TEST(Asserted, AnyOtherAxiomNeedsTheReasoner) {
  Hierarchy hierarchy("A<B");
  owl::Ontology& ontology = hierarchy.ontology;
  ontology.axioms.push_back(
      ontology.terms.make(owl::Kind::DisjointClasses, {hierarchy.term("A"), hierarchy.term("B")}));
  EXPECT_FALSE(plain_hierarchy(ontology.terms, ontology.axioms));
}

}  // namespace
}  // namespace sequoia::taxonomy
