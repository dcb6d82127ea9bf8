// Passes questions down the three stages until one settles them: facts, general clauses, and the model search.
#pragma once

#include <absl/cleanup/cleanup.h>
#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <vector>

#include "clauses/clause_set.hpp"
#include "owl/omissions.hpp"
#include "reasoner/effort.hpp"
#include "reasoner/options.hpp"
#include "saturation/general/saturate.hpp"
#include "saturation/horn/saturator.hpp"
#include "search/model_search.hpp"

namespace sequoia::reasoner {

using clauses::Concept;

class Stages {
 public:
  Stages(const owl::Terms& terms, const clauses::ClauseSet& clauses, const normalise::Origins& origins,
         const Options& options, owl::Omissions& omissions);
  Stages(const Stages&) = delete;
  Stages& operator=(const Stages&) = delete;

  // Whether the individuals have a model. The answers below take it for granted.
  bool individuals_are_consistent();

  enum class Wanted { satisfiability, subsumers };
  // The concepts are named or ClauseSet::thing. General ones should come first, since what is learned about
  // them holds for their subclasses.
  void settle(std::span<const Concept> queries, Wanted wanted);
  // The same for the nominals of all individuals.
  void settle_individuals();
  bool is_unsatisfiable(Concept settled) const;
  // All its other named subsumers, among further concepts.
  std::span<const Concept> subsumers(Concept settled) const;
  // Just the named ones, sorted, with those of ClauseSet::thing, which must be settled too.
  std::vector<owl::Term> classes_of(Concept settled) const;

  // One nominal stands for all that saturation has found equal.
  Concept representative(Concept nominal) const { return facts_ ? facts_->representative(nominal) : nominal; }

  bool is_subsumed(Concept sub, Concept super);

  // To the element watcher, if there is one. It has seen the elements of the search already.
  void show_contexts() const;

 private:
  using Answer = saturation::general::Answer;

  // Returns the queries that the facts leave open.
  std::vector<Concept> saturate_facts(std::span<const Concept> queries);
  // Returns those that it leaves open in turn.
  std::span<const Concept> saturate_clauses(std::span<const Concept> open);
  void search_models(std::span<const Concept> open, Wanted wanted);
  void give_up(std::span<const Concept> open);
  search::ModelSearch& model_search();
  void show(std::span<const Concept> element) const;
  owl::Term class_of(Concept query) const;
  void work_on(Concept query) const;
  // Reports when the work ends, even if it is interrupted.
  auto reporter() {
    return absl::MakeCleanup([this] { report(); });
  }
  void report();
  bool may_search() const { return options_.model_search && !options_.approximate; }
  void begin(const char* stage, std::size_t steps) const;

  const owl::Terms& terms_;
  const clauses::ClauseSet& clauses_;
  const Options& options_;
  owl::Omissions& omissions_;
  std::optional<saturation::horn::Saturator> facts_;
  std::optional<Blame> blame_;
  std::optional<search::ModelSearch> search_;
  std::vector<Concept> open_individuals_;
  std::vector<std::pair<Concept, std::uint32_t>> searched_individuals_;  // As in search::Assertions.
  std::vector<std::vector<Concept>> realised_;
  absl::flat_hash_map<Concept, std::uint32_t> realised_as_;
  std::optional<bool> individuals_are_consistent_;
  bool individuals_are_settled_ = false;
  absl::flat_hash_map<Concept, Answer> answers_;  // Of the queries that the facts left open.
  absl::flat_hash_map<std::string_view, std::uint64_t> reported_;
};

}  // namespace sequoia::reasoner
