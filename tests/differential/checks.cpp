#include "differential/checks.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "differential/konclude.hpp"
#include "helpers/conclusions.hpp"
#include "helpers/configurations.hpp"
#include "helpers/countermodels.hpp"
#include "helpers/large/copies.hpp"
#include "helpers/large/evident.hpp"
#include "helpers/lowered_limits.hpp"
#include "helpers/sample.hpp"
#include "helpers/scramble.hpp"
#include "owl/signature.hpp"
#include "reasoner/entails.hpp"
#include "reasoner/reasoner.hpp"

namespace sequoia::tests {
namespace {

using owl::Kind;
using owl::Term;

// The model finder costs more than all the rest, so it sees only some of the originals that are copied.
constexpr std::size_t percent_of_originals_modelled = 5;

// The first conclusions about everything are the reference. Oracles check them, and they check all the others.
class Checker {
 public:
  Checker(Subject& subject, const CheckOptions& options, Journal& journal)
      : subject_(subject),
        terms_(subject.ontology.terms),
        axioms_(subject.ontology.axioms),
        options_(options),
        journal_(journal),
        random_(subject.seed) {}

  Finding run() {
    for (const Step step : plan()) {
      (this->*step)();
      if (has_fault()) break;
    }
    return finding_;
  }

 private:
  using Step = void (Checker::*)();

  std::vector<Step> plan() {
    if (subject_.scale == Scale::small) {
      return {&Checker::run_plain_calculus,   &Checker::run_stages,           &Checker::run_approximation,
              &Checker::lower_limits,         &Checker::ask_single_questions, &Checker::ask_about_an_individual,
              &Checker::ask_about_difference, &Checker::ask_konclude};
    }
    std::vector<Step> steps{&Checker::run_stages, &Checker::run_scrambled, &Checker::ask_about_an_individual};
    if (!options_.thorough) steps = {random_.pick(steps)};
    steps.insert(steps.begin(), {&Checker::run_default, &Checker::lower_limits});
    if (subject_.scale == Scale::copied) steps.insert(steps.begin(), &Checker::copy_original);
    return steps;
  }

  // All for a small ontology. A large one has time for only one.
  template <typename Value>
  std::vector<Value> affordable(const std::vector<Value>& values) {
    return subject_.scale == Scale::small || options_.thorough ? values : std::vector{random_.pick(values)};
  }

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

  void copy_original() {
    begin("the original of the copies");
    const Conclusions original = reason(terms_, axioms_);
    adopt(original);
    if (random_.percent(percent_of_originals_modelled)) consult_model_finder(original);
    if (has_fault()) return;
    const Copies copies = multiply(terms_, axioms_, subject_.individuals, subject_.seed);
    axioms_ = copies.axioms;
    reference_ = copies.conclusions(original);
  }

  void run_configuration(const Configuration& configuration) {
    if (has_fault()) return;
    begin(configuration.name);
    const Conclusions conclusions = reason(terms_, axioms_, configuration.options);
    if (!conclusions.is_complete) find(Outcome::incomplete, "is marked so");
    compare(conclusions);
  }

  void run_default() { run_configuration(stages.front()); }

  std::vector<Configuration> configurations_that_finish() const {
    std::vector<Configuration> result(stages.begin(), stages.end());
    std::erase_if(result, [&](const auto& stage) { return !stage.options.model_search && !plain_calculus_suffices_; });
    return result;
  }

  void run_stages() {
    std::vector<Configuration> configurations = configurations_that_finish();
    if (subject_.scale != Scale::small) configurations.erase(configurations.begin());  // The default has run.
    for (const Configuration& configuration : affordable(configurations)) run_configuration(configuration);
  }

  void run_scrambled() {
    begin("shuffled and renamed");
    compare(reason_scrambled(terms_, axioms_, subject_.seed));
  }

  std::vector<Configuration> lowered_configurations() {
    std::vector<Configuration> searching(stages.begin(), stages.end());
    std::erase_if(searching, [](const Configuration& stage) { return !stage.options.model_search; });
    std::vector<Configuration> result;
    const auto add = [&](Configuration configuration, const Limits& limits) {
      configuration.options.limits = limits;
      result.push_back(configuration);
    };
    if (options_.limits) {
      for (const Configuration& configuration : searching) add(configuration, *options_.limits);
      return result;
    }
    for (std::uint64_t value = 0; value <= largest_lowered; ++value) add(stages.front(), exact_limits_at(value));
    add(stages.front(), all_limits_at(random_.between(0, largest_lowered)));
    add(stages.front(), some_limits_lowered(random_));
    const Configuration other = random_.pick(searching);
    add(other, some_limits_lowered(random_));
    return affordable(result);
  }

  void lower_limits() {
    for (const auto& [name, options] : lowered_configurations()) {
      if (has_fault()) return;
      begin(std::string(name) + " with --limits " + describe(options.limits));
      const Conclusions conclusions = reason(terms_, axioms_, options);
      if (!conclusions.is_complete && reference().is_complete && !lowers_marked_limit(options.limits)) {
        find(Outcome::wrong, "is marked, though only exact limits were lowered");
      }
      compare(conclusions);
    }
  }

  void run_approximation() {
    begin("approximate");
    compare(reason(terms_, axioms_, {.approximate = true}));
  }

  const Conclusions& reference() {
    if (!reference_) throw std::logic_error("there is no reference yet");
    return *reference_;
  }

  void compare(const Conclusions& conclusions) {
    if (reference_) {
      const std::string difference = first_difference(terms_, conclusions, *reference_);
      if (!difference.empty()) find(Outcome::wrong, difference + ", unlike " + reference_name_);
      return;
    }
    adopt(conclusions);
    if (subject_.scale == Scale::small) consult_model_finder(conclusions);
  }

  void adopt(const Conclusions& conclusions) {
    reference_ = conclusions;
    reference_name_ = check_;
    journal_.coverage().inconsistent += conclusions.is_consistent() ? 0 : 1;
    journal_.coverage().claims += conclusions.claims.size();
    const std::string difference = first_difference(terms_, conclusions, lower_bound_);
    if (!difference.empty()) find(Outcome::wrong, difference + ", which the plain calculus derives");
    if (subject_.planted) compare_with_plant(*subject_.planted, conclusions);
  }

  void compare_with_plant(Interpretation& planted, const Conclusions& conclusions) {
    journal_.begin("planted model and simple rules");
    const Conclusions evident = evident_types(terms_, axioms_);
    journal_.coverage().evident += evident.claims.size();
    const std::string difference = first_difference(terms_, conclusions, evident);
    if (!difference.empty()) find(Outcome::wrong, difference + ", which simple rules derive");
    if (!planted.is_model_of(axioms_)) return;
    ++journal_.coverage().planted;
    if (const std::optional<Claim> refuted = planted.refute(conclusions)) {
      find(Outcome::wrong, "has " + describe(terms_, *refuted) + ", which the planted model refutes");
    }
  }

  void consult_model_finder(const Conclusions& conclusions) {
    journal_.begin("model finder");
    const bool goes_on = options_.suspects || options_.konclude;
    const ModelCheck models = check_against_models(terms_, axioms_, conclusions, goes_on ? options_.largest_model : 0);
    if (models.refuted) find(Outcome::wrong, "has " + describe(terms_, *models.refuted) + ", which a model refutes");
    if (models.suspect && options_.suspects) {
      find(Outcome::suspect, "lacks " + describe(terms_, *models.suspect) + ", and no small model refutes it");
    }
    every_gap_has_a_model_ = !models.suspect;
    journal_.coverage().countermodels += models.confirmed;
  }

  // These take other paths through the reasoner than classification does.
  void ask_single_questions() {
    begin("single questions");
    const Conclusions& expected = reference();
    if (!expected.is_complete) return;
    reasoner::Reasoner reasoner(terms_, axioms_);
    if (reasoner.is_consistent() != expected.is_consistent()) return find(Outcome::wrong, "is_consistent");
    if (!expected.is_consistent()) return;
    const std::vector<Claim> claims = possible_claims(terms_, axioms_);
    for (const auto& [sub, super] : claims) {
      // A sample that stays the same while the ontology shrinks.
      if (terms_.kind(sub) != Kind::Class || (index(sub) + 3 * index(super)) % 7 != 0) continue;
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

  // In an order that depends on the seed, but stays the same while the ontology shrinks.
  std::vector<Term> shuffled(Kind kind) const {
    std::vector<Term> entities = owl::signature(terms_, axioms_, kind);
    const std::uint64_t factor = 0x9E3779B97F4A7C15 * (2 * subject_.seed + 1);
    std::ranges::sort(entities, {}, [&](Term entity) { return factor * index(entity); });
    return entities;
  }

  reasoner::Verdict verdict_on(Kind kind, std::initializer_list<Term> operands, const Limits& limits = {}) {
    return reasoner::entails(terms_, axioms_, std::array{terms_.make(kind, operands)}, {.limits = limits}).verdict;
  }

  // One type that it has and one that it lacks. Each becomes a question of consistency.
  void ask_about_an_individual() {
    const std::vector<Term> individuals = shuffled(Kind::NamedIndividual);
    if (individuals.empty() || !reference().is_complete) return;
    std::vector<Term> classes = shuffled(Kind::Class);
    std::erase(classes, owl::thing);
    for (const bool holds : {true, false}) {
      const auto name = std::ranges::find(classes, holds, [&](Term type) {
        return reference().include({individuals[0], type});
      });
      if (name == classes.end()) continue;
      begin("instance question");
      const reasoner::Verdict verdict = verdict_on(Kind::ClassAssertion, {*name, individuals[0]});
      if (verdict != reasoner::Verdict::unknown && (verdict == reasoner::Verdict::entailed) != holds) {
        find(Outcome::wrong,
             (holds ? "lacks " : "has ") + describe(terms_, {individuals[0], *name}) + ", unlike " + reference_name_);
      }
    }
  }

  // Past its limit, the question is asked of a nominal.
  void ask_about_difference() {
    const std::vector<Term> individuals = shuffled(Kind::NamedIndividual);
    if (individuals.size() < 2) return;
    const Limits limits = options_.limits.value_or(exact_limits_at(0));
    begin("difference of individuals with --limits " + describe(limits));
    const auto ask = [&](const Limits& chosen) {
      return verdict_on(Kind::DifferentIndividuals, {individuals[0], individuals[1]}, chosen);
    };
    const std::array verdicts{ask({}), ask(limits)};
    if (verdicts[0] != verdicts[1] && std::ranges::count(verdicts, reasoner::Verdict::unknown) == 0) {
      find(Outcome::wrong,
           "differs on " + short_name(terms_, individuals[0]) + " ≠ " + short_name(terms_, individuals[1]));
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
    std::erase_if(ours.claims, [&](Claim claim) { return terms_.kind(claim.first) != Kind::Class; });
    ours.is_complete = !every_gap_has_a_model_;
    const std::string difference = first_difference(terms_, *theirs, ours);
    if (!difference.empty()) find(Outcome::disputed, difference + ", unlike " + reference_name_);
  }

  Subject& subject_;
  owl::Terms& terms_;
  std::vector<Term> axioms_;
  const CheckOptions& options_;
  Journal& journal_;
  Random random_;

  std::string check_;
  Finding finding_;
  std::optional<Conclusions> reference_;
  std::string reference_name_;
  Conclusions lower_bound_{{}, false};
  bool plain_calculus_suffices_ = false;
  bool every_gap_has_a_model_ = false;
};

}  // namespace

Finding check(Subject& subject, const CheckOptions& options, Journal& journal) {
  return Checker(subject, options, journal).run();
}

}  // namespace sequoia::tests
