// Under each axiom go those about the entities that it brings up. What no such path reaches, as a definition that is
// used from right to left or a disjointness, follows at the margin once most of its entities have been met:
//
//   Puttanesca SubClassOf contains some Anchovy
//     Anchovy SubClassOf Fish
//   FishDish EquivalentTo contains some Fish
#include "questions/argument.hpp"

#include <algorithm>
#include <set>

#include "support/sorted.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

class Arranger {
 public:
  Arranger(const owl::Terms& terms, std::span<const Term> axioms)
      : terms_(terms), waiting_(axioms.begin(), axioms.end()) {}

  std::vector<Step> run(Term start) {
    const bool is_claim = owl::is_axiom(terms_.kind(start));
    follow(is_claim ? subjects_of(start).front() : start, 0);
    while (!waiting_.empty()) take(std::ranges::min(waiting_, {}, [&](Term axiom) { return distance_of(axiom); }), 0);
    return std::move(steps_);
  }

 private:
  // What an axiom says something about. It has at least one operand.
  std::span<const Term> subjects_of(Term axiom) const {
    const std::span<const Term> operands = terms_.operands(axiom);
    const Kind kind = terms_.kind(axiom);
    if (kind == Kind::EquivalentClasses || kind == Kind::EquivalentObjectProperties ||
        kind == Kind::EquivalentDataProperties || kind == Kind::InverseObjectProperties ||
        kind == Kind::SameIndividual) {
      return operands;
    }
    return operands.subspan(kind >= Kind::ClassAssertion && kind < Kind::DLSafeRule ? 1 : 0, 1);
  }

  // The clash comes last.
  bool is_clash(Term axiom) const {
    const Kind kind = terms_.kind(axiom);
    return kind == Kind::DisjointClasses || kind == Kind::DifferentIndividuals;
  }

  // With nothing to go on, an argument starts from a fact.
  std::tuple<bool, bool, std::ptrdiff_t> distance_of(Term axiom) const {
    const auto is_new = [&](Term entity) { return !met_.contains(entity); };
    return {is_clash(axiom), steps_.empty() && !owl::is_assertion(terms_.kind(axiom)),
            std::ranges::count_if(entities_in(terms_, axiom), is_new)};
  }

  void take(Term axiom, std::size_t depth) {
    std::erase(waiting_, axiom);
    steps_.push_back({axiom, depth});
    follow(axiom, depth + 1);
  }

  void follow(Term term, std::size_t depth) {
    std::vector<Term> entities = entities_in(terms_, term);
    std::erase_if(entities, [&](Term entity) { return !met_.insert(entity).second; });
    for (const Term entity : entities) {
      const auto is_about_it = [&](Term axiom) { return !is_clash(axiom) && contains(subjects_of(axiom), entity); };
      for (auto next = waiting_.begin(); (next = std::ranges::find_if(waiting_, is_about_it)) != waiting_.end();)
        take(*next, depth);
    }
  }

  const owl::Terms& terms_;
  std::vector<Term> waiting_;
  std::set<Term> met_;
  std::vector<Step> steps_;
};

}  // namespace

std::vector<Step> arrange_argument(const owl::Terms& terms, std::span<const Term> axioms, Term start) {
  return Arranger(terms, axioms).run(start);
}

std::vector<Term> entities_in(const owl::Terms& terms, Term term) {
  if (owl::is_entity(terms.kind(term))) return {term};
  std::vector<Term> found;
  for (const Term operand : terms.operands(term)) append(found, entities_in(terms, operand));
  return found;
}

}  // namespace sequoia::questions
