// Every class is decided by the search alone, which is told nothing that saturation has derived, and each model that it
// finds is checked. Every class is also decided by saturation alone, as far as its budget goes. Where that leaves a
// class open, the models confirm what does not follow, and what does follow is asked again on the module of the class.
#include "verify/verify.hpp"

#include <algorithm>
#include <map>

#include "normalise/normalise.hpp"
#include "owl/module.hpp"
#include "reasoner/assertions.hpp"
#include "reasoner/reasoner.hpp"
#include "saturation/general/saturate.hpp"
#include "search/model_search.hpp"
#include "support/sorted.hpp"
#include "taxonomy/ancestry.hpp"
#include "verify/model_checker.hpp"

namespace sequoia::verify {
namespace {

using owl::Term;
using taxonomy::Position;
using taxonomy::Taxonomy;
using Classes = std::vector<Term>;  // Sorted, and without owl:Thing. For an unsatisfiable class, just owl:Nothing.

struct Found : Disagreement, std::exception {
  explicit Found(Disagreement disagreement) : Disagreement(std::move(disagreement)) {}
};

class Verifier {
 public:
  Verifier(owl::Terms& terms, std::span<const Term> axioms, const Taxonomy& answer, const reasoner::Options& options,
           Tally& tally)
      : terms_(terms),
        axioms_(axioms),
        answer_(answer),
        options_(options),
        tally_(tally),
        clauses_(normalise::normalise(terms, axioms, omissions_, options.limits)),
        facts_(clauses_, options.strategy, options.limits, options.progress),
        checker_(clauses_),
        search_(clauses_, [](Concept) { return std::span<const Concept>(); }, reasoner::told_assertions(clauses_),
                options.limits,
                {.progress = options.progress, .on_model = [this](const clauses::Model& model) { see(model); }}) {}

  void run() {
    if (!search_.is_consistent() || !search_.is_satisfiable(clauses::top)) {
      compare(Taxonomy::top, {owl::nothing}, "the search");
      if (saturation_refutes_all()) tally_.by_both = answer_.size();
      return;
    }
    // A rule that makes values has consequences which these clauses lack, and only a model shows that it fires.
    if (!checker_.has_checked_all()) return;
    const std::vector<Position> classes = general_ones_first();
    saturate(classes);
    if (options_.progress != nullptr) options_.progress->begin("verifying", classes.size());
    for (const Position position : classes) {
      const Classes found = search(position);
      if (!checker_.has_checked_all()) return;
      compare(position, found, "the search");
      compare(position, in_all_models_, "the set of checked models");
      const std::optional<Classes> saturated = settled_by_saturation(position);
      if (saturated) compare(position, *saturated, "saturation");
      if (!saturated) ask_on_module(position);
      ++(saturated ? tally_.by_both : tally_.by_models);
      if (options_.progress != nullptr) options_.progress->reach(tally_.confirmed());
    }
  }

 private:
  Concept concept_of(Position position) const {
    return position == Taxonomy::top ? clauses::top : clauses_.concept_of(answer_.term(position));
  }

  Classes classes_among(std::span<const Concept> concepts, Position own) const {
    if (contains(concepts, clauses::bottom)) return {owl::nothing};
    Classes classes = clauses_.classes_among(concepts);
    if (own != Taxonomy::top) classes.push_back(answer_.term(own));
    sort_unique(classes);
    return classes;
  }

  std::vector<Position> general_ones_first() const {
    const taxonomy::Ancestry ancestry(answer_.parents());
    return {ancestry.top_down().begin(), ancestry.top_down().end()};
  }

  Classes claimed(Position position) {
    if (!answer_.is_satisfiable(position)) return {owl::nothing};
    Classes classes;
    ++visit_;
    for (std::vector<Position> pending{answer_.node_of(position), Taxonomy::top}; !pending.empty();) {
      const Position node = pending.back();
      pending.pop_back();
      if (std::exchange(visits_[node], visit_) == visit_) continue;
      for (const Position member : answer_.members(node)) {
        if (member != Taxonomy::top) classes.push_back(answer_.term(member));
      }
      append(pending, answer_.parents()[node]);
    }
    std::ranges::sort(classes);
    return classes;
  }

  void compare(Position position, const Classes& found, const std::string& route) {
    const Classes expected = claimed(position);
    Classes differing;
    std::ranges::set_symmetric_difference(found, expected, std::back_inserter(differing));
    if (differing.empty()) return;
    const bool is_found = contains(found, differing[0]);
    throw Found({answer_.term(position), differing[0],
                 is_found ? "the answer lacks it, but " + route + " gives it"
                          : "the answer has it, but " + route + " does not give it"});
  }

  void saturate(std::span<const Position> classes) {
    if (options_.progress != nullptr) options_.progress->begin("verifying");
    std::vector<Concept> queries;
    for (const Position position : classes) queries.push_back(concept_of(position));
    facts_.saturate(queries);
    if (clauses_.has_nominals()) return;

    std::erase_if(queries, [&](Concept query) { return facts_.is_closed(query); });
    const std::uint64_t steps = options_.limits.checking_budget;
    auto answers = saturation::general::saturate(clauses_, queries,
                                                 {.strategy = options_.strategy,
                                                  .budget = Budget(steps, steps / 1000),
                                                  .limits = options_.limits,
                                                  .progress = options_.progress});
    for (std::size_t i = 0; i < answers.size(); ++i) {
      subsumers_[queries[i]] =
          answers[i].unsatisfiable ? std::vector{clauses::bottom} : std::move(answers[i].subsumers);
    }
  }

  std::optional<Classes> settled_by_saturation(Position position) const {
    if (facts_.is_closed(concept_of(position))) return derived(position);
    const auto found = subsumers_.find(concept_of(position));
    if (found == subsumers_.end()) return std::nullopt;
    return classes_among(found->second, position);
  }

  // There is no model to check, so only saturation can confirm an inconsistency.
  bool saturation_refutes_all() {
    saturate(std::array{Taxonomy::top});
    return settled_by_saturation(Taxonomy::top) == Classes{owl::nothing} ||
           std::ranges::any_of(clauses_.individuals, [&](const clauses::Individual& individual) {
             return facts_.is_unsatisfiable(individual.nominal);
           });
  }

  Classes derived(Position position) const { return classes_among(facts_.facts(concept_of(position)), position); }

  Classes search(Position position) {
    in_work_ = position;
    if (options_.progress != nullptr) options_.progress->work_on(answer_.iri(position));
    in_all_models_ = {owl::nothing};
    const auto subsumers = search_.subsumers(concept_of(position));
    return subsumers ? classes_among(*subsumers, position) : Classes{owl::nothing};
  }

  void see(const clauses::Model& model) {
    try {
      checker_.check(model);
      if (model.root == clauses::Model::no_element) return;
      require(contains(model.elements[model.root].type, concept_of(in_work_)), "the question");
    } catch (const BrokenModel& fault) {
      throw Found({answer_.term(in_work_), owl::nothing,
                   std::string("the model by which the search denies it breaks ") + fault.what()});
    }
    const Classes type = classes_among(model.elements[model.root].type, in_work_);
    if (contains(in_all_models_, owl::nothing)) in_all_models_ = type;
    std::erase_if(in_all_models_, [&](Term name) { return !std::ranges::binary_search(type, name); });
  }

  // Its parents answer for what is above them, and the facts for most of the rest.
  void ask_on_module(Position position) {
    const Classes known = derived(position);
    const auto is_known = [&](Position above) {
      return above == Taxonomy::top || contains(known, answer_.term(above));
    };
    const Position node = answer_.node_of(position);
    if (node != taxonomy::nowhere && std::ranges::all_of(answer_.members(node), is_known) &&
        std::ranges::all_of(answer_.parents()[node], is_known))
      return;
    if (!modules_) modules_.emplace(terms_, axioms_, owl::Locality::bottom);
    const std::array name{answer_.term(position)};
    std::vector<Term> module = modules_->extract(name);
    module.push_back(terms_.make(owl::Kind::Declaration, name));
    reasoner::Options options{.strategy = options_.strategy, .limits = options_.limits};
    options.limits.clause_budget = options.limits.checking_budget / 100;
    reasoner::Reasoner again(terms_, module, options);
    compare(position, again.is_consistent() ? again.superclasses(name)[0] : Classes{owl::nothing}, "its module");
  }

  owl::Terms& terms_;
  std::span<const Term> axioms_;
  const Taxonomy& answer_;
  const reasoner::Options& options_;
  Tally& tally_;
  owl::Omissions omissions_;  // The answer has them too.
  clauses::ClauseSet clauses_;
  saturation::horn::Saturator facts_;
  std::map<Concept, std::vector<Concept>> subsumers_;  // That the general saturator has settled.
  ModelChecker checker_;
  search::ModelSearch search_;
  std::optional<owl::ModuleExtractor> modules_;

  Position in_work_ = Taxonomy::top;
  Classes in_all_models_;
  std::vector<std::size_t> visits_ = std::vector<std::size_t>(answer_.size());
  std::size_t visit_ = 0;
};

}  // namespace

std::optional<Disagreement> verify(owl::Terms& terms, std::span<const Term> axioms, const Taxonomy& answer,
                                   const reasoner::Options& options, Tally& tally) {
  try {
    Verifier(terms, axioms, answer, options, tally).run();
  } catch (const Found& found) {
    return Disagreement(found);
  }
  return std::nullopt;
}

std::vector<Term> small_example(owl::Terms& terms, std::span<const Term> axioms, const Disagreement& disagreement,
                                const reasoner::Options& options) {
  const auto shows_it = [&](std::span<const Term> part) {
    Tally tally;
    return verify(terms, part, {terms, reasoner::Reasoner(terms, part, options).classify()}, options, tally)
        .has_value();
  };
  std::vector<Term> kept = owl::star_module(terms, axioms, std::array{disagreement.sub, disagreement.super});
  if (!shows_it(kept)) {
    if (!shows_it(axioms)) return kept;
    kept.assign(axioms.begin(), axioms.end());
  }
  for (std::size_t step = kept.size() / 2; step > 0; step /= 2) {
    for (std::size_t start = 0; start < kept.size();) {
      std::vector<Term> fewer(kept.begin(), kept.begin() + start);
      append(fewer, std::span(kept).subspan(std::min(start + step, kept.size())));
      if (shows_it(fewer)) {
        kept = std::move(fewer);
      } else {
        start += step;
      }
    }
  }
  return kept;
}

}  // namespace sequoia::verify
