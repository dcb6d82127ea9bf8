#include "reasoner/stages.hpp"

#include <algorithm>

#include "reasoner/assertions.hpp"
#include "support/sorted.hpp"

namespace sequoia::reasoner {
namespace {

const char* difficulty_of(const clauses::ClauseSet& clauses) {
  const bool counts = !clauses.at_most.empty();
  if (clauses.has_nominals()) return counts ? "nominals with number restrictions" : "nominals with disjunction";
  if (!clauses.individuals.empty())
    return counts ? "assertions with number restrictions" : "assertions with disjunction";
  return counts ? "disjunction with number restrictions" : "disjunction";
}

}  // namespace

Stages::Stages(const clauses::ClauseSet& clauses, const Options& options, owl::Omissions& omissions)
    : clauses_(clauses), options_(options), omissions_(omissions) {
  if (options.horn_first || options.approximate) {
    const StageTimer timer(options.statistics, "saturate facts");
    begin("saturating facts", 0);
    Limits limits = options.limits;
    if (!may_search()) limits.doubtful_cores = SIZE_MAX;
    facts_.emplace(clauses, options.strategy, limits);
  }
  for (const clauses::Individual& individual : clauses.individuals) {
    if (facts_ && facts_->is_unsatisfiable(individual.nominal)) individuals_are_consistent_ = false;
    if (!facts_ || !facts_->is_closed(individual.nominal)) open_individuals_.push_back(individual.nominal);
  }
}

bool Stages::individuals_are_consistent() {
  if (individuals_are_consistent_) return *individuals_are_consistent_;
  if (open_individuals_.empty()) return individuals_are_consistent_.emplace(true);
  if (!may_search()) {
    omissions_.add("individual that needs the model search", "", open_individuals_.size());
    return individuals_are_consistent_.emplace(true);
  }
  const StageTimer timer(options_.statistics, "search for models");
  begin("checking the individuals", 0);
  individuals_are_consistent_ = model_search().is_consistent();
  report();
  return *individuals_are_consistent_;
}

void Stages::settle(std::span<const Concept> queries, Wanted wanted) {
  const std::vector<Concept> open = saturate_facts(queries);
  if (!open.empty() && !saturate_clauses(open)) may_search() ? search_models(open, wanted) : give_up(open);
  report();
}

void Stages::settle_individuals() {
  if (open_individuals_.empty() || std::exchange(individuals_are_settled_, true)) return;
  if (!may_search()) return give_up(open_individuals_);
  const StageTimer timer(options_.statistics, "search for models");
  search::ModelSearch& search = model_search();
  begin("searching for models", searched_individuals_.size());
  realised_ = search.realise(options_.progress);
  realised_as_.insert(searched_individuals_.begin(), searched_individuals_.end());
  report();
}

void Stages::give_up(std::span<const Concept> open) {
  omissions_.add("class that the Horn clauses leave open", "", open.size());
  if (facts_) return;
  for (const Concept query : open) answers_[query] = {};
}

bool Stages::is_unsatisfiable(Concept settled) const {
  const auto answer = answers_.find(settled);
  return answer != answers_.end() ? answer->second.unsatisfiable : facts_->is_unsatisfiable(settled);
}

std::span<const Concept> Stages::subsumers(Concept settled) const {
  if (const auto position = realised_as_.find(settled); position != realised_as_.end())
    return realised_[position->second];
  const auto answer = answers_.find(settled);
  return answer != answers_.end() ? answer->second.subsumers : facts_->facts(settled);
}

bool Stages::is_subsumed(Concept sub, Concept super) {
  const std::vector<Concept> open = saturate_facts({&sub, 1});
  if (!open.empty() && may_search()) {
    if (facts_ && contains(facts_->facts(sub), super)) return true;
    const StageTimer timer(options_.statistics, "search for models");
    begin("searching for models", 0);
    const bool holds = model_search().is_subsumed(sub, super);
    report();
    return holds;
  }
  if (!open.empty() && !saturate_clauses(open)) give_up(open);
  report();
  return is_unsatisfiable(sub) || contains(subsumers(sub), super);
}

std::vector<Concept> Stages::saturate_facts(std::span<const Concept> queries) {
  std::vector<Concept> open(queries.begin(), queries.end());
  if (!facts_) return open;
  const StageTimer timer(options_.statistics, "saturate facts");
  begin("saturating facts", queries.size());
  facts_->saturate(queries, options_.progress);
  std::erase_if(open, [&](Concept query) { return facts_->is_closed(query); });
  return open;
}

bool Stages::saturate_clauses(std::span<const Concept> open) {
  if (!options_.general_clauses || options_.approximate || options_.element_watcher != nullptr) return false;
  // General clauses take a nominal for a class.
  if (clauses_.has_nominals()) {
    if (options_.model_search) return false;
    if (open_individuals_.empty()) omissions_.add("class that needs the model search", "", open.size());
  }

  const StageTimer timer(options_.statistics, "saturate clauses");
  begin("saturating clauses", 0);
  // General clauses settle most small problems at once, and rarely finish one that they have not within the budget.
  const std::uint64_t budget = options_.model_search ? options_.limits.clause_budget : saturation::general::unlimited;
  auto answers =
      saturation::general::saturate(clauses_, open, options_.strategy, budget, options_.limits, options_.statistics);
  if (!answers) return false;
  for (std::size_t i = 0; i < open.size(); ++i) answers_[open[i]] = std::move((*answers)[i]);
  return true;
}

void Stages::search_models(std::span<const Concept> open, Wanted wanted) {
  const StageTimer timer(options_.statistics, "search for models");
  begin("searching for models", open.size());

  search::ModelSearch& search = model_search();
  std::size_t done = 0;
  for (const Concept query : open) {
    if (wanted == Wanted::satisfiability) {
      answers_[query] = {!search.is_satisfiable(query), {}};
    } else {
      std::optional<std::vector<Concept>> subsumers = search.subsumers(query);
      answers_[query] = subsumers ? Answer{false, std::move(*subsumers)} : Answer{true, {}};
    }
    if (options_.progress != nullptr) options_.progress->reach(++done);
  }
}

search::ModelSearch& Stages::model_search() {
  if (options_.progress != nullptr) options_.progress->difficulty = difficulty_of(clauses_);
  if (!search_) {
    const auto consequences = [this](Concept name) {
      return facts_ ? facts_->facts(name) : std::span<const Concept>();
    };
    search::Assertions assertions = facts_ ? derived_assertions(clauses_, *facts_) : told_assertions(clauses_);
    search_.emplace(clauses_, consequences, assertions, options_.limits);
    searched_individuals_ = std::move(assertions.names);
    if (options_.element_watcher != nullptr) search_->watch([this](std::span<const Concept> type) { show(type); });
  }
  return *search_;
}

void Stages::show_contexts() const {
  if (facts_ && options_.element_watcher != nullptr)
    facts_->for_each_context([&](std::span<const Concept> all) { show(all); });
}

void Stages::show(std::span<const Concept> element) const { (*options_.element_watcher)(classes_among(element)); }

std::vector<owl::Term> Stages::classes_among(std::span<const Concept> concepts) const {
  std::vector<owl::Term> classes;
  for (const Concept name : concepts) {
    if (clauses_.is_named(name)) classes.push_back(clauses_.classes[index(name) - clauses::first_named_concept]);
  }
  return classes;
}

std::vector<owl::Term> Stages::classes_of(Concept settled) const {
  std::vector<owl::Term> classes = classes_among(subsumers(settled));
  append(classes, classes_among(subsumers(clauses_.thing)));
  sort_unique(classes);
  return classes;
}

void Stages::begin(const char* stage, std::size_t steps) const {
  if (options_.progress != nullptr) options_.progress->begin(stage, steps);
}

// Adds what has been counted since the last call.
void Stages::report() {
  if (options_.statistics == nullptr) return;
  Statistics totals;
  if (facts_) facts_->report(totals);
  totals.count("queries left open by facts", answers_.size());
  if (search_) search_->report(totals);
  for (const auto& [name, count] : totals.counts())
    options_.statistics->count(name, count - std::exchange(reported_[name], count));
}

}  // namespace sequoia::reasoner
