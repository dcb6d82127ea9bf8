// The reasoner is a black box here. Take ever more of the axioms nearest to the question until they entail it, and then
// leave out halves, quarters and so on. Each trial is cut down to its module and copied to a store of its own, so that
// it costs no more than its size.
#include "questions/explain.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <deque>
#include <memory>
#include <numeric>

#include "owl/copier.hpp"
#include "questions/argument.hpp"
#include "reasoner/entails.hpp"
#include "support/sorted.hpp"

namespace sequoia::questions {
namespace {

using owl::Kind;
using owl::Term;

// Some axioms and a claim, in a store of their own.
struct Trial {
  Trial(const owl::Terms& source, std::span<const Term> chosen, std::span<const Term> claimed) {
    owl::Copier copy(source, terms);
    for (const Term axiom : claimed) claim.push_back(copy(axiom));
    for (const Term axiom : chosen) axioms.push_back(copy(axiom));
  }

  owl::Terms terms;
  std::vector<Term> claim;
  std::vector<Term> axioms;
};

// Finds a minimal part of some axioms that entails a claim. It prefers the earlier axioms.
class Shrinker {
 public:
  Shrinker(const owl::Terms& terms, std::span<const Term> axioms, std::span<const Term> claim,
           const reasoner::Options& options)
      : given_(axioms),
        options_(options),
        kept_(axioms.size()),
        current_(std::make_unique<Trial>(terms, axioms, claim)) {
    std::iota(kept_.begin(), kept_.end(), 0);
  }

  Explanation run() {
    if (!try_without({0, 0})) return {false, {}, doubts_};
    shrink(given_.size());
    // The axioms that raised a doubt may have gone since.
    if (!std::exchange(doubts_, {}).empty()) {
      for (const std::size_t position : std::vector(kept_)) try_without(kept_in({position, position + 1}));
    }
    Explanation result{true, {}, doubts_};
    for (const std::size_t position : kept_) result.axioms.push_back(given_[position]);
    return result;
  }

 private:
  struct Stretch {
    std::size_t begin;
    std::size_t end;
  };

  // From positions among the given axioms to positions among those that are kept.
  Stretch kept_in(Stretch given) const {
    const auto rank = [&](std::size_t position) -> std::size_t {
      return std::ranges::lower_bound(kept_, position) - kept_.begin();
    };
    return {rank(given.begin), rank(given.end)};
  }

  // Goes on without these kept axioms if the rest suffices.
  bool try_without(Stretch dropped) {
    std::vector<Term> rest;
    append(rest, std::span(current_->axioms).first(dropped.begin));
    append(rest, std::span(current_->axioms).subspan(dropped.end));
    std::vector<Term> module = owl::star_module(current_->terms, rest, current_->claim);
    std::ranges::sort(module);  // Copies are numbered in their order.
    auto trial = std::make_unique<Trial>(current_->terms, module, current_->claim);
    const reasoner::Entailment found = reasoner::entails(trial->terms, trial->axioms, trial->claim, options_);
    if (found.verdict != reasoner::Verdict::entailed) {
      // Without its definition a datatype is unknown, which casts no doubt on the need for that definition.
      const bool drops_definition = dropped.begin + 1 == dropped.end &&
                                    current_->terms.kind(current_->axioms[dropped.begin]) == Kind::DatatypeDefinition;
      if (!drops_definition) doubts_.add(found.omissions);
      return false;
    }
    std::vector<std::size_t> still_kept;
    for (std::size_t rank = 0; rank < kept_.size(); ++rank) {
      if (std::ranges::binary_search(module, current_->axioms[rank])) still_kept.push_back(kept_[rank]);
    }
    kept_ = std::move(still_kept);
    current_ = std::move(trial);
    return true;
  }

  // All long stretches are tried before any short one, so that the many short trials find few axioms left.
  void shrink(std::size_t count) {
    for (std::deque<Stretch> pending{{0, count}}; !pending.empty(); pending.pop_front()) {
      const Stretch ranks = kept_in(pending.front());
      if (ranks.begin == ranks.end || try_without(ranks) || ranks.begin + 1 == ranks.end) continue;
      const std::size_t middle = kept_[(ranks.begin + ranks.end) / 2];
      pending.push_back({middle, pending.front().end});
      pending.push_back({pending.front().begin, middle});
    }
  }

  std::span<const Term> given_;
  const reasoner::Options& options_;
  std::vector<std::size_t> kept_;   // Ascending positions among the given axioms.
  std::unique_ptr<Trial> current_;  // Their copies.
  owl::Omissions doubts_;           // Of the trials that failed.
};

}  // namespace

Explainer::Explainer(owl::Terms& terms, std::span<const Term> axioms, const reasoner::Options& options)
    : terms_(terms), options_(options), modules_(terms, axioms, owl::Locality::bottom), positions_(terms.size()) {
  for (std::uint32_t position = 0; position < axioms.size(); ++position) positions_[index(axioms[position])] = position;
  // Hundreds of small runs would only make the progress line flicker.
  if (options_.progress != nullptr) std::exchange(options_.progress, nullptr)->begin("explaining");
}

Explanation Explainer::explain(std::span<const Term> claim) {
  const std::vector<Term> seeds = seeds_for(claim);
  for (std::size_t size = options_.limits.first_trial + 1;; size *= 2 + options_.limits.trial_growth) {
    const std::vector<Term> nearest = modules_.extract(seeds, size);
    Explanation result = search_among(with_known_reasons(nearest), claim);
    if (result.holds || nearest.size() < size) return result;
  }
}

Explanation Explainer::explain_empty(Term name) {
  Explanation result = explain(std::array{terms_.make(Kind::SubClassOf, {name, owl::nothing})});
  if (result.holds) reasons_[name] = result.axioms;
  return result;
}

Explanation Explainer::explain_empty(Term name, std::span<const Term> among) {
  return search_among(among, std::array{terms_.make(Kind::SubClassOf, {name, owl::nothing})});
}

// The module of a subclass alone holds the reasons for all its named superclasses.
std::vector<Term> Explainer::seeds_for(std::span<const Term> claim) const {
  std::vector<Term> seeds;
  for (const Term axiom : claim) {
    const bool has_named_super =
        terms_.kind(axiom) == Kind::SubClassOf && terms_.kind(terms_.operand(axiom, 1)) == Kind::Class;
    append(seeds, entities_in(terms_, has_named_super ? terms_.operand(axiom, 0) : axiom));
  }
  std::erase_if(seeds, [&](Term entity) { return terms_.kind(entity) > Kind::DataProperty; });
  assert(std::ranges::all_of(seeds, [&](Term entity) { return index(entity) < positions_.size(); }));
  return seeds;
}

// Most empty classes owe it to a nearby one, so its explanation saves a long search.
std::vector<Term> Explainer::with_known_reasons(std::vector<Term> axioms) const {
  std::vector<Term> classes;
  for (const Term axiom : axioms) {
    if (reasons_.empty() || classes.size() >= options_.limits.borrowed_explanations) break;
    for (const Term entity : entities_in(terms_, axiom)) {
      if (reasons_.contains(entity) && !contains(classes, entity)) classes.push_back(entity);
    }
  }
  for (const Term name : classes) {
    for (const Term axiom : reasons_.at(name)) {
      if (!contains(axioms, axiom)) axioms.push_back(axiom);
    }
  }
  return axioms;
}

Explanation Explainer::search_among(std::span<const Term> axioms, std::span<const Term> claim) const {
  Explanation result = Shrinker(terms_, axioms, claim, options_).run();
  std::ranges::sort(result.axioms, {}, [&](Term axiom) { return positions_[index(axiom)]; });
  return result;
}

}  // namespace sequoia::questions
