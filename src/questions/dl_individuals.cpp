// Anonymous individuals (section 11.2). They must form trees that a class expression could describe.
#include <algorithm>
#include <map>
#include <set>

#include "questions/dl_restrictions.hpp"
#include "support/union_find.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

bool takes_only_names(Kind kind) {
  using enum Kind;
  return kind == SameIndividual || kind == DifferentIndividuals || kind == NegativeObjectPropertyAssertion ||
         kind == NegativeDataPropertyAssertion || kind == ObjectOneOf || kind == ObjectHasValue;
}

// Anonymous individuals that property assertions connect.
struct Cluster {
  std::vector<Term> links;                       // The assertions between two of them.
  std::map<Term, std::vector<Term>> assertions;  // For each of them, those with a named individual.
};

std::map<std::uint32_t, Cluster> clusters_of(const owl::Ontology& ontology) {
  const owl::Terms& terms = ontology.terms;
  const auto is_anonymous = [&](Term term) { return terms.kind(term) == Kind::AnonymousIndividual; };
  std::map<std::array<Term, 3>, Term> assertions;  // One that is stated twice counts once.
  UnionFind connected(terms.size());
  for (const Term axiom : ontology.axioms) {
    const std::span<const Term> operands = terms.operands(axiom);
    if (terms.kind(axiom) != Kind::ObjectPropertyAssertion || std::ranges::none_of(operands, is_anonymous)) continue;
    assertions.try_emplace({operands[0], operands[1], operands[2]}, axiom);
    if (is_anonymous(operands[1]) && is_anonymous(operands[2])) connected.unite(index(operands[1]), index(operands[2]));
  }

  std::map<std::uint32_t, Cluster> clusters;
  for (const auto& [operands, axiom] : assertions) {
    const auto [property, from, to] = operands;
    const Term member = is_anonymous(from) ? from : to;
    Cluster& cluster = clusters[connected.find(index(member))];
    if (is_anonymous(from) && is_anonymous(to)) {
      cluster.links.push_back(axiom);
      for (const Term end : {from, to}) cluster.assertions.try_emplace(end);
    } else {
      cluster.assertions[member].push_back(axiom);
    }
  }
  return clusters;
}

}  // namespace

void check_anonymous_individuals(const owl::Ontology& ontology, std::vector<Violation>& found) {
  const owl::Terms& terms = ontology.terms;
  const auto cause_of = [&](Term term) -> std::string {
    const auto is_anonymous = [&](Term operand) { return terms.kind(operand) == Kind::AnonymousIndividual; };
    if (!takes_only_names(terms.kind(term)) || std::ranges::none_of(terms.operands(term), is_anonymous)) return "";
    return std::string(owl::name_of(terms.kind(term))) + " takes no anonymous individual";
  };
  blame_terms(ontology, cause_of, found);

  for (const auto& [first, cluster] : clusters_of(ontology)) {
    if (cluster.links.size() >= cluster.assertions.size()) {
      for (const Term link : cluster.links) found.push_back({"anonymous individuals form no tree", link});
    }
    if (std::ranges::any_of(cluster.assertions, [](const auto& entry) { return entry.second.size() <= 1; })) continue;
    for (const auto& [member, assertions] : cluster.assertions) {
      for (const Term axiom : assertions)
        found.push_back({"each anonymous individual of a tree has several links to named ones", axiom});
    }
  }
}

}  // namespace sequoia::questions
