// The differential fuzzer. docs/testing.md says what it compares.

#include <fmt/core.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "differential/checks.hpp"
#include "helpers/generator.hpp"
#include "helpers/sample.hpp"
#include "helpers/shrink.hpp"
#include "syntax/load.hpp"

namespace sequoia::tests {
namespace {

constexpr std::string_view usage = R"(usage: differential [OPTION]...
Compares every configuration of the reasoner on generated ontologies, and prints each disagreement, shrunk.
  --count N          ontologies to try (1000)
  --first-seed N     (0)
  --profile NAME     only this kind; may be repeated. By default, the seed picks one of all
  --file PATH        check this ontology instead
  --seconds S        processor time for one run of the reasoner (5)
  --budget STEPS     for the plain calculus (300000)
  --largest-model N  elements of a countermodel (12)
  --no-suspects      do not look for a countermodel to each claim that was not derived
  --konclude         also ask Konclude, which is slow
  --shrink N         shrink and print this many findings of each kind (3); the others get one line
The status is 1 after a wrong answer, a crash or a hang.
)";

struct Settings {
  std::uint64_t count = 1000;
  std::uint64_t first_seed = 0;
  std::vector<Profile> profiles;
  std::string file;
  double seconds = 5;
  std::uint64_t shrunk_of_a_kind = 3;
  CheckOptions checks;
};

Profile profile_named(std::string_view name) {
  std::string known;
  for (const Profile& profile : profiles) {
    if (profile.name == name) return profile;
    known.append(" ").append(profile.name);
  }
  throw std::invalid_argument("the profiles are" + known);
}

void set_option(Settings& settings, std::string_view option, const std::string& value) {
  if (option == "--count") return void(settings.count = std::stoull(value));
  if (option == "--first-seed") return void(settings.first_seed = std::stoull(value));
  if (option == "--profile") return settings.profiles.push_back(profile_named(value));
  if (option == "--file") return void(settings.file = value);
  if (option == "--seconds") return void(settings.seconds = std::stod(value));
  if (option == "--budget") return void(settings.checks.budget = std::stoull(value));
  if (option == "--largest-model") return void(settings.checks.largest_model = std::stoull(value));
  if (option == "--shrink") return void(settings.shrunk_of_a_kind = std::stoull(value));
  throw std::invalid_argument("unknown option " + std::string(option));
}

Settings parse(const std::vector<std::string>& arguments) {
  Settings settings;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i] == "--no-suspects") {
      settings.checks.suspects = false;
    } else if (arguments[i] == "--konclude") {
      settings.checks.konclude = true;
    } else if (++i < arguments.size()) {
      set_option(settings, arguments[i - 1], arguments[i]);
    } else {
      throw std::invalid_argument(arguments.back() + " is unknown or needs a value");
    }
  }
  if (settings.profiles.empty()) settings.profiles.assign(profiles.begin(), profiles.end());
  if (!settings.file.empty()) settings.count = 1;
  return settings;
}

class Fuzzer {
 public:
  explicit Fuzzer(const Settings& settings) : settings_(settings), journal_(settings.seconds) {}

  // One child goes through the seeds until it finds something or dies, and the next one goes on from there.
  bool run() {
    const std::uint64_t end = settings_.first_seed + settings_.count;
    for (journal_.seed() = settings_.first_seed; journal_.seed() < end; ++journal_.seed()) {
      const Finding finding = journal_.isolate([&] { return check_seeds(end); });
      if (finding.outcome != Outcome::agreed) report(journal_.seed(), finding);
    }
    summarise();
    return tally(Outcome::wrong) + tally(Outcome::crash) + tally(Outcome::hang) == 0;
  }

 private:
  std::uint64_t& tally(Outcome outcome) { return tallies_[static_cast<std::size_t>(outcome)]; }
  const Profile& profile_for(std::uint64_t seed) const { return settings_.profiles[seed % settings_.profiles.size()]; }

  owl::Ontology ontology_for(std::uint64_t seed) const {
    if (settings_.file.empty()) return generate(profile_for(seed), seed);
    owl::Ontology ontology;
    syntax::load(settings_.file, {}, ontology);
    return ontology;
  }

  Finding check_seeds(std::uint64_t end) {
    for (; journal_.seed() < end; ++journal_.seed()) {
      owl::Ontology ontology = ontology_for(journal_.seed());
      Finding finding = check_ontology(ontology.terms, ontology.axioms, settings_.checks, journal_);
      if (finding.outcome != Outcome::agreed) return finding;
    }
    return {};
  }

  // Each trial that hangs takes its whole allowance, so these get less time, and there are only so many of them.
  void shrink_finding(owl::Ontology& ontology, Finding& finding) const {
    const bool hangs = finding.outcome == Outcome::hang;
    Journal trials(hangs ? settings_.seconds / 4 : settings_.seconds);
    int steps_left = hangs ? 25 : 1000;
    ontology.axioms = shrink(ontology.terms, ontology.axioms, [&](std::span<const owl::Term> axioms) {
      if (steps_left == 0) return false;
      const Finding again =
          trials.isolate([&] { return check_ontology(ontology.terms, axioms, settings_.checks, trials); });
      if (again.outcome == finding.outcome || again.outcome == Outcome::hang) --steps_left;
      if (again.outcome != finding.outcome || again.check != finding.check) return false;
      finding = again;
      return true;
    });
  }

  void report(std::uint64_t seed, Finding finding) {
    owl::Ontology ontology = ontology_for(seed);
    const bool shrinks = ++tally(finding.outcome) <= settings_.shrunk_of_a_kind;
    if (shrinks) shrink_finding(ontology, finding);
    const std::string source = settings_.file.empty()
                                   ? fmt::format("--profile {} --first-seed {} --count 1", profile_for(seed).name, seed)
                                   : settings_.file;
    fmt::print("# {}: {}: {} ({})\n", outcome_names[static_cast<std::size_t>(finding.outcome)], finding.check,
               finding.detail, source);
    if (shrinks) fmt::print("{}\n", to_document(ontology.terms, ontology.axioms));
  }

  void summarise() {
    const Coverage& coverage = journal_.coverage();
    fmt::print("# {} ontologies", settings_.count);
    for (std::size_t i = 1; i < tallies_.size(); ++i) fmt::print(", {} {}", tallies_[i], outcome_names[i]);
    fmt::print("\n# {} inconsistent, {} answered by the plain calculus, {} by Konclude\n", coverage.inconsistent,
               coverage.by_plain_calculus, coverage.by_konclude);
    fmt::print("# {} claims derived, {} others refuted by a model\n", coverage.claims, coverage.countermodels);
  }

  const Settings& settings_;
  Journal journal_;
  std::array<std::uint64_t, outcome_names.size()> tallies_{};
};

}  // namespace
}  // namespace sequoia::tests

int main(int argc, char** argv) {
  using namespace sequoia::tests;
  if (argc == 2 && std::string_view(argv[1]) == "--help") {
    std::fputs(usage.data(), stdout);
    return EXIT_SUCCESS;
  }
  try {
    const Settings settings = parse({argv + 1, argv + argc});
    return Fuzzer(settings).run() ? EXIT_SUCCESS : EXIT_FAILURE;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "differential: %s\n%s", error.what(), usage.data());
    return 2;
  }
}
