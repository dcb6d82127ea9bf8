// The differential fuzzer. docs/internals/testing.md says what it compares.

#include <fmt/core.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <filesystem>
#include <fstream>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "differential/checks.hpp"
#include "helpers/lowered_limits.hpp"
#include "helpers/shrink.hpp"

namespace sequoia::tests {
namespace {

constexpr std::string_view usage = R"(usage: differential [OPTION]...
Compares every configuration of the reasoner on generated ontologies, and prints each disagreement, shrunk.
  --count N          ontologies to try (1000)
  --first-seed N     (0)
  --profile GLOB     only these kinds; may be repeated. By default, the seed picks one of the small kinds.
                     'many-*' and 'copied-*' are the large ones
  --individuals N    in a large ontology, from 3 to 500. By default, the seed picks at least 50
  --thorough         make every comparison on a large ontology, not just three
  --limits A=1,B=0   lower these limits, under each combination of stages, instead of those that the seed picks
  --write FOLDER     check nothing, but write each ontology there, as PROFILE-SEED.ofn
  --file PATH        check this ontology instead
  --seconds S        processor time for one run of the reasoner (5); shrinking may take 12 times as long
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
  std::vector<std::string> patterns;
  std::optional<std::size_t> individuals;
  std::filesystem::path folder;
  std::string file;
  double seconds = 5;
  std::uint64_t shrunk_of_a_kind = 3;
  CheckOptions checks;
};

std::size_t number_of_individuals(const std::string& text) {
  const std::size_t number = std::stoull(text);
  if (number < 3 || number > 500) throw std::invalid_argument("--individuals goes from 3 to 500");
  return number;
}

void set_option(Settings& settings, std::string_view option, const std::string& value) {
  if (option == "--count") return void(settings.count = std::stoull(value));
  if (option == "--first-seed") return void(settings.first_seed = std::stoull(value));
  if (option == "--profile") return settings.patterns.push_back(value);
  if (option == "--individuals") return void(settings.individuals = number_of_individuals(value));
  if (option == "--limits") return void(settings.checks.limits = parse_limits(value));
  if (option == "--write") return void(settings.folder = value);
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
    } else if (arguments[i] == "--thorough") {
      settings.checks.thorough = true;
    } else if (++i < arguments.size()) {
      set_option(settings, arguments[i - 1], arguments[i]);
    } else {
      throw std::invalid_argument(arguments.back() + " is unknown or needs a value");
    }
  }
  if (!settings.file.empty()) {
    settings.count = 1;
    settings.checks.thorough = true;
  }
  return settings;
}

class Fuzzer {
 public:
  explicit Fuzzer(const Settings& settings)
      : settings_(settings), sources_(sources_matching(settings.patterns)), journal_(settings.seconds) {}

  bool write() const {
    std::filesystem::create_directories(settings_.folder);
    for (std::uint64_t seed = settings_.first_seed; seed < settings_.first_seed + settings_.count; ++seed) {
      const std::filesystem::path path = settings_.folder / fmt::format("{}-{}.ofn", source_for(seed).name, seed);
      if (!(std::ofstream(path) << subject_for(seed).document() << std::flush))
        throw std::runtime_error("cannot write " + path.string());
    }
    return true;
  }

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
  const Source& source_for(std::uint64_t seed) const { return sources_[seed % sources_.size()]; }

  Subject subject_for(std::uint64_t seed) const {
    return settings_.file.empty() ? Subject(source_for(seed), seed, settings_.individuals)
                                  : Subject(settings_.file, seed);
  }

  std::string options_to_repeat(std::uint64_t seed) const {
    if (!settings_.file.empty()) return fmt::format("--file {} --first-seed {}", settings_.file, seed);
    std::string text = fmt::format("--profile {} --first-seed {} --count 1", source_for(seed).name, seed);
    if (settings_.individuals) text += fmt::format(" --individuals {}", *settings_.individuals);
    return settings_.checks.thorough ? text + " --thorough" : text;
  }

  Finding check_seeds(std::uint64_t end) {
    for (; journal_.seed() < end; ++journal_.seed()) {
      journal_.begin("generator");
      Subject subject = subject_for(journal_.seed());
      Finding finding = check(subject, settings_.checks, journal_);
      if (finding.outcome != Outcome::agreed) return finding;
    }
    return {};
  }

  // Each trial that hangs takes its whole allowance, so these get less time. Shrinking stops at a deadline.
  void shrink_finding(Subject& subject, Finding& finding) const {
    const bool hangs = finding.outcome == Outcome::hang;
    Journal trials(hangs ? settings_.seconds / 4 : settings_.seconds);
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(12 * settings_.seconds);
    const auto still_fails = [&](std::span<const owl::Term> axioms, std::size_t individuals) {
      if (std::chrono::steady_clock::now() > deadline) return false;
      const Finding again = trials.isolate([&] {
        subject.ontology.axioms = std::vector(axioms.begin(), axioms.end());
        subject.individuals = individuals;
        return check(subject, settings_.checks, trials);
      });
      if (again.outcome != finding.outcome || again.check != finding.check) return false;
      finding = again;
      return true;
    };
    const auto make_fewer_copies = [&] {
      while (subject.scale == Scale::copied && subject.individuals > 0 &&
             still_fails(subject.ontology.axioms, subject.individuals * 3 / 4)) {
        subject.individuals = subject.individuals * 3 / 4;
      }
    };
    if (!hangs) make_fewer_copies();
    subject.ontology.axioms =
        shrink(subject.ontology.terms, subject.ontology.axioms,
               [&](std::span<const owl::Term> axioms) { return still_fails(axioms, subject.individuals); });
    make_fewer_copies();
  }

  void report(std::uint64_t seed, Finding finding) {
    Subject subject = subject_for(seed);
    const bool shrinks = ++tally(finding.outcome) <= settings_.shrunk_of_a_kind;
    if (shrinks) shrink_finding(subject, finding);
    fmt::print("# {}: {}: {} ({})\n", outcome_names[static_cast<std::size_t>(finding.outcome)], finding.check,
               finding.detail, options_to_repeat(seed));
    if (shrinks) fmt::print("{}\n", subject.document());
  }

  void summarise() {
    const Coverage& coverage = journal_.coverage();
    fmt::print("# {} ontologies", settings_.count);
    for (std::size_t i = 1; i < tallies_.size(); ++i) fmt::print(", {} {}", tallies_[i], outcome_names[i]);
    fmt::print("\n# {} inconsistent, {} answered by the plain calculus, {} by Konclude\n", coverage.inconsistent,
               coverage.by_plain_calculus, coverage.by_konclude);
    fmt::print("# {} claims derived, {} others refuted by a model\n", coverage.claims, coverage.countermodels);
    fmt::print("# {} planted models, {} types demanded by simple rules\n", coverage.planted, coverage.evident);
  }

  const Settings& settings_;
  std::vector<Source> sources_;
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
    Fuzzer fuzzer(settings);
    return (settings.folder.empty() ? fuzzer.run() : fuzzer.write()) ? EXIT_SUCCESS : EXIT_FAILURE;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "differential: %s\n%s", error.what(), usage.data());
    return 2;
  }
}
