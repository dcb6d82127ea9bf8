#include "reasoner/entails.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <map>
#include <set>

#include "reasoner/questions.hpp"
#include "reasoner/reasoner.hpp"
#include "support/union_find.hpp"

namespace sequoia::reasoner {
namespace {

using owl::Kind;
using owl::Term;

void collect_anonymous(const owl::Terms& terms, Term term, std::vector<Term>& found) {
  if (terms.kind(term) == Kind::AnonymousIndividual) found.push_back(term);
  for (const Term operand : terms.operands(term)) collect_anonymous(terms, operand, found);
}

std::vector<Term> anonymous_in(const owl::Terms& terms, Term term) {
  std::vector<Term> found;
  collect_anonymous(terms, term, found);
  return found;
}

// The axioms are connected by their anonymous individuals, so they form a tree if they have one link too few for a
// cycle.
bool is_tree(const owl::Terms& terms, std::span<const Term> axioms) {
  std::set<Term> nodes;
  std::size_t links = 0;
  for (const Term axiom : axioms) {
    const Kind kind = terms.kind(axiom);
    const bool is_plain_type = kind == Kind::ClassAssertion && anonymous_in(terms, terms.operand(axiom, 0)).empty();
    if (!is_plain_type && kind != Kind::ObjectPropertyAssertion && kind != Kind::DataPropertyAssertion) return false;
    const std::vector<Term> ends = anonymous_in(terms, axiom);
    nodes.insert(ends.begin(), ends.end());
    links += ends.size() - 1;
  }
  return links + 1 == nodes.size();
}

// Axioms are not shared in the store, so they are compared by their parts.
std::pair<Kind, std::vector<Term>> parts_of(const owl::Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  std::vector<Term> operands(terms.operands(axiom).begin(), terms.operands(axiom).end());
  const bool is_unordered =
      kind == Kind::EquivalentClasses || kind == Kind::DisjointClasses || kind == Kind::DifferentIndividuals;
  if (is_unordered) std::ranges::sort(operands);
  return {kind, std::move(operands)};
}

// The logical axioms of the conclusion, once each, but for those that the premise spells out.
std::vector<Term> open_axioms(const owl::Terms& terms, std::span<const Term> premise,
                              std::span<const Term> conclusion) {
  absl::flat_hash_set<std::pair<Kind, std::vector<Term>>> open;
  for (const Term axiom : conclusion) {
    if (owl::is_logical_axiom(terms.kind(axiom))) open.insert(parts_of(terms, axiom));
  }
  for (const Term axiom : premise) {
    if (terms.kind(axiom) != Kind::DLSafeRule && anonymous_in(terms, axiom).empty()) open.erase(parts_of(terms, axiom));
  }
  std::vector<Term> result;
  std::ranges::copy_if(conclusion, std::back_inserter(result),
                       [&](Term axiom) { return open.erase(parts_of(terms, axiom)) > 0; });
  return result;
}

Questions questions_for(owl::Terms& terms, std::span<const Term> axioms, const Limits& limits) {
  UnionFind linked(terms.size());
  for (const Term axiom : axioms) {
    for (const Term individual : anonymous_in(terms, axiom)) linked.unite(index(axiom), index(individual));
  }
  std::map<std::uint32_t, std::vector<Term>> parts;
  for (const Term axiom : axioms) parts[linked.find(index(axiom))].push_back(axiom);

  Questions questions(terms, limits);
  for (const auto& [first, part] : parts) {
    if (terms.kind(id_at<Term>(first)) != Kind::AnonymousIndividual) {
      questions.add_axiom({part[0]});
    } else if (is_tree(terms, part)) {
      questions.add_tree(part);
    } else {
      for (const Term axiom : part) questions.add_axiom({axiom, "anonymous individuals that form no tree"});
    }
  }
  return questions;
}

class Examiner {
 public:
  Examiner(owl::Terms& terms, std::span<const Term> premise, const Questions& questions, const Options& options)
      : terms_(terms), axioms_(premise.begin(), premise.end()), questions_(questions), options_(options) {
    axioms_.insert(axioms_.end(), questions.definitions().begin(), questions.definitions().end());
  }

  Entailment run() {
    std::vector<Refutation> refutations = questions_.refutations();
    std::vector<InstanceQuestion> instances;
    // For a few, a consistency check each is cheaper than finding all types of all individuals.
    const bool are_many = questions_.instances().size() > options_.limits.single_instance_questions;
    for (const InstanceQuestion& question : questions_.instances()) {
      if (are_many && terms_.kind(question.individual) == Kind::NamedIndividual) {
        instances.push_back(question);
        continue;
      }
      const Term denial = terms_.make(Kind::ObjectComplementOf, {question.name});
      refutations.push_back({question.origin, {terms_.make(Kind::ClassAssertion, {denial, question.individual})}, {}});
    }
    if (!questions_.subclasses().empty() || !instances.empty()) {
      Reasoner reasoner(terms_, axioms_, options_);
      if (!reasoner.is_consistent()) return {};
      ask_subclasses(reasoner);
      ask_instances(reasoner, instances);
    }
    for (const Refutation& refutation : refutations) {
      if (!is_settled()) refute(refutation);
    }
    return std::move(result_);
  }

 private:
  bool is_settled() const { return result_.verdict == Verdict::not_entailed; }

  void fail(Origin origin, const owl::Omissions& omissions) {
    if (is_settled()) return;
    if (omissions.empty() && origin.doubt == nullptr) {
      result_ = {Verdict::not_entailed, origin.axiom, {}};
    } else if (result_.verdict == Verdict::entailed) {
      result_ = {Verdict::unknown, origin.axiom, omissions};
      if (origin.doubt != nullptr) result_.omissions.add(origin.doubt, terms_, origin.axiom);
    }
  }

  void ask_subclasses(Reasoner& reasoner) {
    for (const auto& [origin, sub, super] : questions_.subclasses()) {
      if (!is_settled() && !reasoner.is_subclass(sub, super)) fail(origin, reasoner.omissions());
    }
  }

  void ask_instances(Reasoner& reasoner, std::span<const InstanceQuestion> instances) {
    if (is_settled() || instances.empty()) return;
    absl::flat_hash_set<std::pair<Term, Term>> open;
    for (const InstanceQuestion& question : instances) open.emplace(question.individual, question.name);
    for (const Types& types : reasoner.types()) {
      for (const Term name : types.classes) open.erase({types.individual, name});
    }
    for (const auto& [origin, individual, name] : instances) {
      if (open.contains({individual, name})) fail(origin, reasoner.omissions());
    }
  }

  bool is_consistent_with(std::span<const Term> more, owl::Omissions& omissions) {
    std::vector<Term> axioms = axioms_;
    axioms.insert(axioms.end(), more.begin(), more.end());
    Reasoner reasoner(terms_, axioms, options_);
    const bool result = reasoner.is_consistent();
    omissions = reasoner.omissions();
    return result;
  }

  void refute(const Refutation& refutation) {
    owl::Omissions omissions;
    if (!is_consistent_with(refutation.axioms, omissions)) return;
    for (const std::vector<Term>& special_case : refutation.special_cases) {
      owl::Omissions doubts;
      if (!omissions.empty() && is_consistent_with(special_case, doubts) && doubts.empty()) omissions = {};
    }
    fail(refutation.origin, omissions);
  }

  owl::Terms& terms_;
  std::vector<Term> axioms_;
  const Questions& questions_;
  const Options& options_;
  Entailment result_;
};

}  // namespace

Entailment entails(owl::Terms& terms, std::span<const Term> premise, std::span<const Term> conclusion,
                   const Options& options) {
  const Questions questions = questions_for(terms, open_axioms(terms, premise, conclusion), options.limits);
  return Examiner(terms, premise, questions, options).run();
}

}  // namespace sequoia::reasoner
