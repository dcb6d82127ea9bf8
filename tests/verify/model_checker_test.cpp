// The search gives a model of some axioms, and the checker is shown it with one fault after another.
#include "verify/model_checker.hpp"

#include <gmock/gmock.h>

#include <set>

#include "helpers/normalised.hpp"
#include "reasoner/assertions.hpp"
#include "search/model_search.hpp"
#include "support/sorted.hpp"

namespace sequoia::verify {
namespace {

using clauses::Model;

std::string fault_in(const clauses::ClauseSet& clauses, const Model& model) {
  try {
    ModelChecker(clauses).check(model);
    return "";
  } catch (const BrokenModel& fault) {
    return fault.what();
  }
}

// What the checker says to each way of adding or dropping one concept or edge.
std::set<std::string> faults_around(const std::string& axioms) {
  const tests::Normalised input(axioms);
  const clauses::ClauseSet& clauses = input.clauses;
  Model model;
  search::ModelSearch search(clauses, [](Concept) { return std::span<const Concept>(); },
                             reasoner::told_assertions(clauses), {},
                             {.on_model = [&](const Model& found) { model = found; }});
  EXPECT_TRUE(search.is_satisfiable(input["A"]));
  EXPECT_EQ(fault_in(clauses, model), "");

  std::set<std::string> faults;
  for (std::uint32_t id = 0; id < model.elements.size(); ++id) {
    const auto try_with = [&](const auto& change) {
      Model changed = model;
      change(changed.elements[id]);
      faults.insert(fault_in(clauses, changed));
    };
    for (std::uint32_t name = 0; name < clauses.concept_count; ++name) {
      try_with([&](Model::Element& element) {
        if (std::erase(element.type, id_at<Concept>(name)) == 0) element.type.push_back(id_at<Concept>(name));
        sort_unique(element.type);
      });
    }
    for (std::size_t edge = 0; edge < model.elements[id].edges.size(); ++edge)
      try_with([&](Model::Element& element) { element.edges.erase(element.edges.begin() + edge); });
    for (std::uint32_t role = 0; role < clauses.role_count(); ++role) {
      for (std::uint32_t target = 0; target < model.elements.size(); ++target)
        try_with([&](Model::Element& element) { element.edges.push_back({{id_at<Role>(role)}, target}); });
    }
  }
  return faults;
}

TEST(ModelChecker, NoticesEachKindOfBrokenClause) {
  const std::pair<std::string, std::string> cases[] = {
      {"SubClassOf(:A ObjectUnionOf(:B :C))", "an implication"},
      {"DisjointClasses(:A :B :C)", "a disjointness"},
      {"SubClassOf(:A ObjectMinCardinality(3 :r :B))", "an at-least restriction"},
      {"SubClassOf(:A ObjectExactCardinality(3 :r :B))", "an at-most restriction"},
      {"SubClassOf(:A ObjectSomeValuesFrom(:r :B)) InverseFunctionalObjectProperty(:r)", "an at-most restriction"},
      {"SubClassOf(:A ObjectSomeValuesFrom(:r :B)) ObjectPropertyDomain(:r :C)", "a universal restriction"},
      {"SubClassOf(:A ObjectHasValue(:r :a))", "a nominal"},
      {"ClassAssertion(:A :a) IrreflexiveObjectProperty(:r)", "a Self restriction"},
      {"ObjectPropertyAssertion(:r :a :b) Declaration(Class(:A))", "an assertion"},
      {"ObjectPropertyAssertion(:r :a :b) AsymmetricObjectProperty(:r) Declaration(Class(:A))",
       "a disjointness of properties"},
      {"HasKey(:A (:r) ()) ClassAssertion(:A :a) ClassAssertion(:A :b) ObjectPropertyAssertion(:r :a :c)", "a key"},
      {"ObjectPropertyAssertion(:r :a :b) DLSafeRule(Body(ObjectPropertyAtom(:r Variable(:x) Variable(:y))) "
       "Head(ClassAtom(:A Variable(:y))))",
       "a rule"},
  };
  for (const auto& [axioms, fault] : cases) EXPECT_THAT(faults_around(axioms), testing::Contains(fault)) << axioms;
}

}  // namespace
}  // namespace sequoia::verify
