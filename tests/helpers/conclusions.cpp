#include "helpers/conclusions.hpp"

#include "helpers/sample.hpp"
#include "normalise/normalise.hpp"
#include "owl/internal.hpp"
#include "owl/signature.hpp"
#include "reasoner/reasoner.hpp"
#include "saturation/general/saturate.hpp"
#include "taxonomy/taxonomy.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;
using taxonomy::Position;

void add_ancestors(const taxonomy::Taxonomy& hierarchy, Term subject, Position node, std::set<Claim>& claims) {
  for (const Position member : hierarchy.members(node)) {
    const Term super = hierarchy.term(member);
    if (super != subject && super != owl::thing) claims.emplace(subject, super);
  }
  for (const Position parent : hierarchy.parents()[node]) add_ancestors(hierarchy, subject, parent, claims);
}

}  // namespace

std::vector<Claim> possible_claims(const owl::Terms& terms, std::span<const Term> axioms) {
  std::vector<Term> classes = owl::signature(terms, axioms, Kind::Class);
  std::erase_if(classes, [](Term name) { return name == owl::thing || name == owl::nothing; });
  std::vector<Term> subjects{owl::thing};
  subjects.insert(subjects.end(), classes.begin(), classes.end());
  for (const Term individual : owl::signature(terms, axioms, Kind::NamedIndividual)) subjects.push_back(individual);
  std::vector<Claim> claims;
  for (const Term subject : subjects) {
    if (terms.kind(subject) == Kind::Class) claims.emplace_back(subject, owl::nothing);
    for (const Term super : classes) {
      if (super != subject) claims.emplace_back(subject, super);
    }
  }
  return claims;
}

std::string describe(const owl::Terms& terms, Claim claim) {
  const char* relation = terms.kind(claim.first) == Kind::Class ? " ⊑ " : " ∈ ";
  return short_name(terms, claim.first) + relation + short_name(terms, claim.second);
}

std::string first_difference(const owl::Terms& terms, const Conclusions& actual, const Conclusions& expected) {
  if (actual.claims == expected.claims) return "";
  for (const Claim& claim : actual.claims) {
    if (expected.is_complete && !expected.include(claim)) return "has " + describe(terms, claim);
  }
  for (const Claim& claim : expected.claims) {
    if (actual.is_complete && !actual.include(claim)) return "lacks " + describe(terms, claim);
  }
  return "";
}

Conclusions reason(owl::Terms& terms, std::span<const Term> axioms, const reasoner::Options& options) {
  reasoner::Reasoner reasoner(terms, axioms, options);
  const taxonomy::Taxonomy hierarchy(terms, reasoner.classify());
  if (!hierarchy.is_consistent()) return {{{owl::thing, owl::nothing}}};
  Conclusions result;
  for (Position position = 0; position < hierarchy.size(); ++position) {
    if (hierarchy.is_satisfiable(position)) {
      add_ancestors(hierarchy, hierarchy.term(position), hierarchy.node_of(position), result.claims);
    } else {
      result.claims.emplace(hierarchy.term(position), owl::nothing);
    }
  }
  for (const auto& [individual, classes] : reasoner.types()) {
    for (const Term type : classes) result.claims.emplace(individual, type);
  }
  result.is_complete = reasoner.omissions().empty();
  return result;
}

std::optional<Conclusions> saturate_plainly(owl::Terms& terms, std::span<const Term> axioms,
                                            saturation::Strategy strategy, std::uint64_t budget) {
  owl::Omissions omissions;
  const clauses::ClauseSet set = normalise::normalise(terms, axioms, omissions);
  const auto class_of = [&](clauses::Concept name) {
    return name == clauses::top ? owl::thing : set.classes[index(name) - clauses::first_named_concept];
  };
  std::vector<clauses::Concept> queries{clauses::top};
  for (std::uint32_t i = clauses::first_named_concept; i < set.named_end(); ++i) {
    if (!owl::is_internal(terms, class_of(id_at<clauses::Concept>(i)))) queries.push_back(id_at<clauses::Concept>(i));
  }
  const auto answers = saturation::general::saturate(set, queries, {strategy, Budget(budget)});
  if (answers.size() < queries.size()) return std::nullopt;
  Conclusions result{{}, omissions.empty() && set.individuals.empty()};
  for (std::size_t i = 0; i < queries.size(); ++i) {
    if (answers[i].unsatisfiable) result.claims.emplace(class_of(queries[i]), owl::nothing);
    for (const clauses::Concept super : answers[i].subsumers) {
      if (!owl::is_internal(terms, class_of(super))) result.claims.emplace(class_of(queries[i]), class_of(super));
    }
  }
  return result;
}

}  // namespace sequoia::tests
