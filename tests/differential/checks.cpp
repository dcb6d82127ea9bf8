#include "differential/checks.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "differential/konclude.hpp"
#include "helpers/conclusions.hpp"
#include "helpers/configurations.hpp"
#include "helpers/countermodels.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::tests {
namespace {

using owl::Term;

// The first conclusions about everything are the reference. Finite models check them, and they check all the others.
class Checker {
 public:
  Checker(owl::Terms& terms, std::span<const Term> axioms, const CheckOptions& options, Journal& journal)
      : terms_(terms), axioms_(axioms), options_(options), journal_(journal) {}

  Finding run() {
    using Step = void (Checker::*)();
    for (const Step step : {&Checker::run_plain_calculus, &Checker::run_stages, &Checker::run_approximation,
                            &Checker::ask_single_questions, &Checker::ask_konclude}) {
      (this->*step)();
      if (has_fault()) break;
    }
    return finding_;
  }

 private:
  bool has_fault() const { return finding_.outcome == Outcome::wrong; }

  void begin(std::string_view check) {
    check_ = check;
    journal_.begin(check);
  }

  void find(Outcome outcome, const std::string& detail) {
    if (finding_.outcome == Outcome::agreed || outcome < finding_.outcome) finding_ = {outcome, check_, detail};
  }

  void run_plain_calculus() {
    for (const Configuration& strategy : strategies) {
      begin("plain calculus, " + std::string(strategy.name));
      const auto conclusions = saturate_plainly(terms_, axioms_, strategy.options.strategy, options_.budget);
      if (!conclusions) return;  // The later strategies are slower as a rule.
      if (!conclusions->is_complete) return void(lower_bound_ = *conclusions);
      if (!reference_) ++journal_.coverage().by_plain_calculus;
      plain_calculus_suffices_ = true;
      compare(*conclusions);
    }
  }

  void run_stages() {
    for (const auto& [name, options] : stages) {
      if (has_fault() || (!options.model_search && !plain_calculus_suffices_)) continue;
      begin(name);
      const Conclusions conclusions = reason(terms_, axioms_, options);
      if (!conclusions.is_complete) find(Outcome::incomplete, "is marked so");
      compare(conclusions);
    }
  }

  void run_approximation() {
    begin("approximate");
    compare(reason(terms_, axioms_, {.approximate = true}));
  }

  void compare(const Conclusions& conclusions) {
    if (!reference_) return adopt(conclusions);
    const std::string difference = first_difference(terms_, conclusions, *reference_);
    if (!difference.empty()) find(Outcome::wrong, difference + ", unlike " + reference_name_);
  }

  void adopt(const Conclusions& conclusions) {
    reference_ = conclusions;
    reference_name_ = check_;
    const std::string difference = first_difference(terms_, conclusions, lower_bound_);
    if (!difference.empty()) find(Outcome::wrong, difference + ", which the plain calculus derives");

    journal_.begin("model finder");
    const bool goes_on = options_.suspects || options_.konclude;
    const ModelCheck models = check_against_models(terms_, axioms_, conclusions, goes_on ? options_.largest_model : 0);
    if (models.refuted) find(Outcome::wrong, "has " + describe(terms_, *models.refuted) + ", which a model refutes");
    if (models.suspect && options_.suspects) {
      find(Outcome::suspect, "lacks " + describe(terms_, *models.suspect) + ", and no small model refutes it");
    }
    every_gap_has_a_model_ = !models.suspect;
    Coverage& coverage = journal_.coverage();
    coverage.inconsistent += conclusions.is_consistent() ? 0 : 1;
    coverage.claims += conclusions.claims.size();
    coverage.countermodels += models.confirmed;
  }

  // These take other paths through the reasoner than classification does.
  void ask_single_questions() {
    begin("single questions");
    const Conclusions expected = reference_.value_or(Conclusions());
    if (!expected.is_complete) return;
    reasoner::Reasoner reasoner(terms_, axioms_);
    if (reasoner.is_consistent() != expected.is_consistent()) return find(Outcome::wrong, "is_consistent");
    if (!expected.is_consistent()) return;
    const std::vector<Claim> claims = possible_claims(terms_, axioms_);
    for (const auto& [sub, super] : claims) {
      // A sample that stays the same while the ontology shrinks.
      if (terms_.kind(sub) != owl::Kind::Class || (index(sub) + 3 * index(super)) % 7 != 0) continue;
      if (reasoner.is_subclass(sub, super) != expected.include({sub, super})) {
        return find(Outcome::wrong, "is_subclass on " + describe(terms_, {sub, super}));
      }
    }
    const std::vector<Term> unsatisfiable = reasoner::Reasoner(terms_, axioms_).unsatisfiable_classes();
    for (const Claim& claim : claims) {
      const bool is_listed = std::ranges::count(unsatisfiable, claim.first) > 0;
      if (claim.second == owl::nothing && is_listed != expected.include(claim)) {
        return find(Outcome::wrong, "unsatisfiable_classes on " + describe(terms_, claim));
      }
    }
  }

  // Where Konclude claims more, a countermodel has usually settled the matter already.
  void ask_konclude() {
    if (!options_.konclude || !reference_) return;
    begin("Konclude");
    const std::optional<Conclusions> theirs = classify_with_konclude(terms_, axioms_);
    if (!theirs) return;
    ++journal_.coverage().by_konclude;
    Conclusions ours = *reference_;
    std::erase_if(ours.claims, [&](Claim claim) { return terms_.kind(claim.first) != owl::Kind::Class; });
    ours.is_complete = !every_gap_has_a_model_;
    const std::string difference = first_difference(terms_, *theirs, ours);
    if (!difference.empty()) find(Outcome::disputed, difference + ", unlike " + reference_name_);
  }

  owl::Terms& terms_;
  std::span<const Term> axioms_;
  const CheckOptions& options_;
  Journal& journal_;

  std::string check_;
  Finding finding_;
  std::optional<Conclusions> reference_;
  std::string reference_name_;
  Conclusions lower_bound_{{}, false};
  bool plain_calculus_suffices_ = false;
  bool every_gap_has_a_model_ = false;
};

}  // namespace

Finding check_ontology(owl::Terms& terms, std::span<const Term> axioms, const CheckOptions& options, Journal& journal) {
  return Checker(terms, axioms, options, journal).run();
}

}  // namespace sequoia::tests
