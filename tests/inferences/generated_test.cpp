// Each kind of inference, on generated ontologies, against one call of `entails` for each possible line.
#include <gtest/gtest.h>

#include <cstdlib>

#include "helpers/effort.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"
#include "inferences/individuals.hpp"
#include "inferences/properties.hpp"
#include "inferences/relations.hpp"
#include "owl/render.hpp"
#include "owl/signature.hpp"
#include "reasoner/entails.hpp"
#include "taxonomy/ancestry.hpp"

namespace sequoia::inferences {
namespace {

using owl::Kind;
using owl::Term;
using taxonomy::Position;
using taxonomy::Taxonomy;

class Generated : public testing::TestWithParam<tests::Profile> {
 protected:
  // Of those that are consistent. SEQUOIA_SEEDS asks for more of them.
  template <typename Check>
  void for_each_ontology(const Check& check) {
    const char* const wanted = std::getenv("SEQUOIA_SEEDS");
    const std::uint64_t count = wanted == nullptr ? tests::seeds_of(8) : std::stoull(wanted);
    for (std::uint64_t seed = 0, tried = 0; tried < count && !HasFailure(); ++seed) {
      ontology_ = tests::generate(GetParam(), seed);
      if (!reasoner::Reasoner(terms, ontology_.axioms).is_consistent()) continue;
      SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + tests::to_document(terms, ontology_.axioms));
      omissions_ = {};
      // Every other one takes the search alone, and one property at a time.
      const reasoner::Options other{.horn_first = false, .general_clauses = false, .limits = {.relation_batch = 0}};
      check(Source{terms, ontology_.axioms, tried++ % 2 == 0 ? reasoner::Options() : other, omissions_});
    }
  }

  std::vector<Term> all(Kind kind) const { return owl::signature(ontology_.terms, ontology_.axioms, kind); }

  void expect(bool is_inferred, Kind kind, std::initializer_list<Term> operands) {
    const Term axiom = terms.make(kind, operands);
    const reasoner::Verdict verdict = reasoner::entails(terms, ontology_.axioms, {&axiom, 1}).verdict;
    if (verdict == reasoner::Verdict::unknown || (!is_inferred && !omissions_.empty())) return;
    EXPECT_EQ(is_inferred, verdict == reasoner::Verdict::entailed) << owl::render(terms, axiom);
  }

  owl::Ontology ontology_;
  owl::Terms& terms = ontology_.terms;
  owl::Omissions omissions_;
};

TEST_P(Generated, Properties) {
  for_each_ontology([&](const Source& source) {
    for (const taxonomy::Subsumptions& rows : classify_properties(source)) {
      const Taxonomy hierarchy(terms, rows);
      taxonomy::Ancestry ancestry(hierarchy.parents());
      const bool is_data = rows.classes[0] == owl::top_data_property;
      const Kind below = is_data ? Kind::SubDataPropertyOf : Kind::SubObjectPropertyOf;
      for (Position sub = 1; sub < hierarchy.size(); ++sub) {
        const bool is_empty = !hierarchy.is_satisfiable(sub);
        expect(is_empty, below,
               {hierarchy.term(sub), is_data ? owl::bottom_data_property : owl::bottom_object_property});
        for (Position super = 1; super < hierarchy.size() && !is_empty; ++super) {
          expect(hierarchy.is_satisfiable(super) && ancestry.reaches(hierarchy.node_of(sub), hierarchy.node_of(super)),
                 below, {hierarchy.term(sub), hierarchy.term(super)});
        }
      }
    }
  });
}

TEST_P(Generated, Relations) {
  for_each_ontology([&](const Source& source) {
    const Taxonomy classes(terms, reasoner::Reasoner(terms, source.axioms).classify());
    taxonomy::Ancestry ancestry(classes.parents());
    const std::vector<Term> properties = named_properties(source, Kind::ObjectProperty);
    const std::vector<taxonomy::Relation> relations = find_relations(source, classes, properties);
    const auto reasons_for = [&](Position sub, Term property, Position filler) {
      return std::ranges::count_if(relations, [&](const taxonomy::Relation& given) {
        return given.property == property && ancestry.reaches(sub, given.sub) && ancestry.reaches(given.filler, filler);
      });
    };
    for (const auto& [sub, property, filler] : relations) EXPECT_EQ(reasons_for(sub, property, filler), 1);
    for (Position sub = 0; sub < classes.size(); ++sub) {
      for (Position filler = 0; filler < classes.size(); ++filler) {
        for (const Term property : classes.is_node(sub) && classes.is_node(filler) ? properties : std::vector<Term>()) {
          expect(reasons_for(sub, property, filler) > 0, Kind::SubClassOf,
                 {classes.term(sub), terms.make(Kind::ObjectSomeValuesFrom, {property, classes.term(filler)})});
        }
      }
    }
  });
}

TEST_P(Generated, Individuals) {
  for_each_ontology([&](const Source& source) {
    Statements facts;
    add_facts(source, {true, true, true}, facts);
    reasoner::Reasoner reasoner(terms, source.axioms);
    const Taxonomy classes(terms, reasoner.classify());
    add_types(classes, reasoner.realise(), WhichTypes::all, facts);
    const auto has = [&](const Statement& fact) { return std::ranges::count(facts, fact) == 1; };
    const auto first_name = [&](Term individual) {
      const auto found = std::ranges::find_if(facts, [&](const Statement& fact) {
        return fact.kind == Kind::SameIndividual && fact.subject == individual;
      });
      return found == facts.end() ? individual : found->object;
    };
    for (const Term subject : all(Kind::NamedIndividual)) {
      for (const Term name : all(Kind::Class))
        expect(has({Kind::ClassAssertion, subject, name}), Kind::ClassAssertion, {name, subject});
      for (const Term object : all(Kind::NamedIndividual)) {
        expect(first_name(subject) == first_name(object), Kind::SameIndividual, {subject, object});
        for (const Term property : named_properties(source, Kind::ObjectProperty)) {
          expect(has({Kind::ObjectPropertyAssertion, subject, object, property}), Kind::ObjectPropertyAssertion,
                 {property, subject, object});
        }
      }
      for (const Term value : all(Kind::Literal)) {
        for (const Term property : named_properties(source, Kind::DataProperty)) {
          expect(has({Kind::DataPropertyAssertion, subject, value, property}), Kind::DataPropertyAssertion,
                 {property, subject, value});
        }
      }
    }
  });
}

INSTANTIATE_TEST_SUITE_P(Profiles, Generated, testing::ValuesIn(tests::profiles),
                         [](const auto& test) { return tests::test_name(test.param.name); });

}  // namespace
}  // namespace sequoia::inferences
