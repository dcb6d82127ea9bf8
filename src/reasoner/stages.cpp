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

Stages::Stages(const owl::Terms& terms, const clauses::ClauseSet& clauses, const normalise::Origins& origins,
               const Options& options, owl::Omissions& omissions)
    : terms_(terms), clauses_(clauses), options_(options), omissions_(omissions) {
  if (options.effort != nullptr) blame_.emplace(*options.effort, origins, clauses.concept_count);
  if (options.horn_first || options.approximate) {
    const StageTimer timer(options.statistics, "saturate facts");
    begin("saturating facts", 0);
    Limits limits = options.limits;
    if (!may_search()) limits.doubtful_cores = SIZE_MAX;
    facts_.emplace(clauses, options.strategy, limits, options.progress);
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
  const auto reports = reporter();
  return individuals_are_consistent_.emplace(model_search().is_consistent());
}

void Stages::settle(std::span<const Concept> queries, Wanted wanted) {
  const auto reports = reporter();
  const std::vector<Concept> open = saturate_facts(queries);
  const std::span<const Concept> left = saturate_clauses(open);
  if (!left.empty()) may_search() ? search_models(left, wanted) : give_up(left);
}

void Stages::settle_individuals() {
  if (open_individuals_.empty() || std::exchange(individuals_are_settled_, true)) return;
  if (!may_search()) return give_up(open_individuals_);
  const StageTimer timer(options_.statistics, "search for models");
  search::ModelSearch& search = model_search();
  begin("searching for models", searched_individuals_.size());
  const auto reports = reporter();
  realised_ = search.realise();
  realised_as_.insert(searched_individuals_.begin(), searched_individuals_.end());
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
  const auto reports = reporter();
  const std::vector<Concept> open = saturate_facts({&sub, 1});
  if (!open.empty() && may_search()) {
    if (facts_ && contains(facts_->facts(sub), super)) return true;
    const StageTimer timer(options_.statistics, "search for models");
    begin("searching for models", 0);
    work_on(sub);
    return model_search().is_subsumed(sub, super);
  }
  if (!saturate_clauses(open).empty()) give_up(open);
  return is_unsatisfiable(sub) || contains(subsumers(sub), super);
}

std::vector<Concept> Stages::saturate_facts(std::span<const Concept> queries) {
  std::vector<Concept> open(queries.begin(), queries.end());
  if (!facts_) return open;
  const StageTimer timer(options_.statistics, "saturate facts");
  begin("saturating facts", queries.size());
  facts_->saturate(queries);
  std::erase_if(open, [&](Concept query) { return facts_->is_closed(query); });
  return open;
}

std::span<const Concept> Stages::saturate_clauses(std::span<const Concept> open) {
  const bool is_wanted = options_.general_clauses && !options_.approximate && options_.element_watcher == nullptr;
  if (open.empty() || !is_wanted) return open;
  // General clauses take a nominal for a class.
  if (clauses_.has_nominals()) {
    if (options_.model_search) return open;
    if (open_individuals_.empty()) omissions_.add("class that needs the model search", "", open.size());
  }

  const StageTimer timer(options_.statistics, "saturate clauses");
  begin("saturating clauses", 0);
  const Limits& limits = options_.limits;
  saturation::general::Setting setting{.strategy = options_.strategy,
                                       .limits = limits,
                                       .on_query = [this](Concept query) { work_on(query); },
                                       .progress = options_.progress,
                                       .statistics = options_.statistics};
  // It goes on for as long as it is about as fast as the search would be.
  if (options_.model_search) setting.budget = Budget(limits.clause_budget, limits.clause_budget_per_class);
  if (facts_)
    setting.known = [this](Concept name) {
      return index(name) < clauses_.concept_count ? facts_->facts(name) : std::span<const Concept>();
    };
  std::vector<Answer> answers = saturation::general::saturate(clauses_, open, setting);
  for (std::size_t i = 0; i < answers.size(); ++i) answers_[open[i]] = std::move(answers[i]);
  if (options_.statistics != nullptr) options_.statistics->count("queries settled by clauses", answers.size());
  return open.subspan(answers.size());
}

void Stages::search_models(std::span<const Concept> open, Wanted wanted) {
  const StageTimer timer(options_.statistics, "search for models");
  begin("searching for models", open.size());

  search::ModelSearch& search = model_search();
  std::size_t done = 0;
  for (const Concept query : open) {
    work_on(query);
    if (options_.effort != nullptr) options_.effort->turn_to(class_of(query));
    if (wanted == Wanted::satisfiability) {
      answers_[query] = {!search.is_satisfiable(query), {}};
    } else {
      std::optional<std::vector<Concept>> subsumers = search.subsumers(query);
      answers_[query] = subsumers ? Answer{false, std::move(*subsumers)} : Answer{true, {}};
    }
    if (options_.progress != nullptr) options_.progress->reach(++done);
  }
  if (options_.effort != nullptr) options_.effort->turn_to(none<owl::Term>);
}

search::ModelSearch& Stages::model_search() {
  if (options_.progress != nullptr) options_.progress->difficulty = difficulty_of(clauses_);
  if (!search_) {
    const auto consequences = [this](Concept name) {
      return facts_ ? facts_->facts(name) : std::span<const Concept>();
    };
    search::Assertions assertions = facts_ ? derived_assertions(clauses_, *facts_) : told_assertions(clauses_);
    search::Watchers watchers{options_.progress};
    if (options_.element_watcher != nullptr) watchers.on_type = [this](std::span<const Concept> type) { show(type); };
    if (blame_) {
      watchers.on_event = [this](search::TypeSolver::Event event, std::span<const search::Literal> clause) {
        event == search::TypeSolver::Event::choice ? blame_->for_choice(clause) : blame_->for_conflict(clause);
      };
    }
    search_.emplace(clauses_, consequences, assertions, options_.limits, std::move(watchers));
    searched_individuals_ = std::move(assertions.names);
  }
  return *search_;
}

void Stages::show_contexts() const {
  if (facts_ && options_.element_watcher != nullptr)
    facts_->for_each_context([&](std::span<const Concept> all) { show(all); });
}

void Stages::show(std::span<const Concept> element) const {
  (*options_.element_watcher)(clauses_.classes_among(element));
}

std::vector<owl::Term> Stages::classes_of(Concept settled) const {
  std::vector<owl::Term> classes = clauses_.classes_among(subsumers(settled));
  append(classes, clauses_.classes_among(subsumers(clauses_.thing)));
  sort_unique(classes);
  return classes;
}

owl::Term Stages::class_of(Concept query) const {
  return clauses_.is_named(query) ? clauses_.class_of(query) : owl::thing;
}

void Stages::work_on(Concept query) const {
  if (options_.progress != nullptr) options_.progress->work_on(terms_.text(class_of(query)));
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
