#include "cli/flags.hpp"

#include <algorithm>
#include <thread>

#include "cli/quantities.hpp"
#include "cli/status.hpp"
#include "cli/words.hpp"

namespace sequoia::cli {
namespace {

// In the order of their enumerations.
constexpr std::string_view syntaxes =
    "functional|rdfxml|turtle|ntriples|owlxml|manchester|obo|trig|nquads|jsonld|obographs";
constexpr std::string_view strategies = "hybrid|eager|cautious|trivial";
constexpr std::string_view relatives = "subclasses|superclasses|equivalents|instances";

constexpr std::string_view reasoning =
    "classify|consistency|unsatisfiable|entails|realize|diff|explain|query|batch|profile";
constexpr std::string_view single_run =
    "classify|consistency|unsatisfiable|entails|realize|diff|explain|query|profile|info|clauses";

template <typename Enum>
Enum choice(std::string_view choices, std::string_view word) {
  const std::vector<std::string_view> words = split(choices, '|');
  return static_cast<Enum>(std::find(words.begin(), words.end(), word) - words.begin());
}

template <bool Settings::*member>
void enable(Settings& settings, const std::string&) {
  settings.*member = true;
}

template <auto member>
void store(Settings& settings, const std::string& value) {
  settings.*member = value;
}

template <std::vector<std::string> Settings::*member>
void add(Settings& settings, const std::string& value) {
  (settings.*member).push_back(value);
}

void set_jobs(Settings& settings, const std::string& value) {
  const unsigned jobs = parse_count(value);
  settings.jobs = jobs > 0 ? jobs : std::max(1U, std::thread::hardware_concurrency());
}

void set_most_explained(Settings& settings, const std::string& value) {
  settings.most_explained = parse_count(value);
  if (settings.most_explained == 0U) throw UserError("it must be at least 1");
}

constexpr Flag for_cross_checking(Flag flag) {
  flag.is_for_cross_checking = true;
  return flag;
}

using Value = const std::string&;

constexpr Flag flag_table[] = {
    {"output", single_run, "FILE", "", "write the result to FILE, whole or not at all", store<&Settings::output>, 'o'},
    {"format", "classify", "FORMAT", "functional|tree|tsv|json|turtle|dot|html", "the first is the default",
     store<&Settings::format>, 'f'},
    {"format", "realize", "FORMAT", "functional|turtle|tsv|json", "the default is the bare lines of the first",
     store<&Settings::format>, 'f'},
    {"format", "diff", "FORMAT", "text|markdown|json", "the first is the default", store<&Settings::format>, 'f'},
    {"format", "explain", "FORMAT", "text|markdown|functional", "the default is text, or functional with -o",
     store<&Settings::format>, 'f'},
    {"labels", "classify|unsatisfiable|realize|diff|query", "", "", "show each rdfs:label", enable<&Settings::labels>},
    {"with", "batch", "LIST", "properties|widths",
     "add the hierarchies of the properties, or the columns of 'sequoia profile'", add<&Settings::with>},
    {"with", "classify|diff", "LIST", "properties", "add the hierarchies of the properties", add<&Settings::with>},
    {"with", "realize", "LIST", "all-types|assertions|values|same",
     "add the indirect types, the object or data property assertions, or the equal individuals", add<&Settings::with>},
    {"relations", "classify|diff|batch", "LIST", "",
     "add 'SubClassOf P some B' for these object properties, or for 'all'", add<&Settings::relations>},
    {"new-only", "classify|realize", "", "", "leave out what is asserted, and tautologies",
     enable<&Settings::new_only>},
    {"root", "classify", "CLASS", "", "print only CLASS and what is below it", store<&Settings::root>},
    {"verify", "classify", "", "", "compute the classes again by independent routes; status 6 if they disagree",
     enable<&Settings::verify>},
    {"fail-on", "classify", "LIST", "unsatisfiable|unsatisfiable-property|equivalent|not-dl",
     "give status 1 for an unsatisfiable class or property, for classes that are equivalent without being asserted "
     "so, or for axioms that OWL 2 DL does not allow",
     add<&Settings::fail_on>},
    {"fail-on", "unsatisfiable", "LIST", "unsatisfiable", "give status 1 if there is any", add<&Settings::fail_on>},
    {"fail-on", "diff", "LIST", "lost|gained|unsatisfiable|equivalent",
     "give status 1 only for subsumptions lost or gained, or for classes that became unsatisfiable or equivalent",
     add<&Settings::fail_on>},
    {"get", "query", "WHAT", relatives, "the first is the default",
     [](Settings& settings, Value value) { settings.get = choice<questions::Relatives>(relatives, value); }},
    {"direct", "query", "", "", "print only the nearest classes, or the instances of no subclass",
     enable<&Settings::direct>},
    {"axiom", "explain", "AXIOM", "", "explain this axiom, in Manchester syntax", store<&Settings::axiom>},
    {"unsatisfiable", "explain", "", "", "explain the unsatisfiable classes, root causes first",
     enable<&Settings::unsatisfiable>},
    {"roots", "explain", "", "", "with --unsatisfiable: explain only the root causes", enable<&Settings::roots>},
    {"max", "explain", "N", "", "with --unsatisfiable: stop after N classes", set_most_explained},
    {"inconsistent", "explain", "", "", "explain why the ontology is inconsistent", enable<&Settings::inconsistent>},
    {"out-dir", "batch", "DIR", "", "save each taxonomy under DIR", store<&Settings::out_dir>},
    {"report", "batch", "FILE", "", "write the rows to FILE: CSV, or JSON Lines if it ends in .jsonl",
     store<&Settings::report>},
    {"jobs", "batch", "N", "", "classify N files at a time (default 1; 0 is one for each processor)", set_jobs, 'j'},
    {"resume", "batch", "", "", "keep the rows of the report whose files have not changed", enable<&Settings::resume>},
    {"strict", "", "", "", "give status 4 if the answer may be incomplete", enable<&Settings::strict>},
    {"allow", "", "LIST", "",
     "kinds of omission that give no status 4, as the mark names them; hyphens may stand for spaces",
     add<&Settings::allowed>},

    {"input-format", "", "SYNTAX", syntaxes, "detected from the content by default",
     [](Settings& settings, Value value) { settings.load.format = choice<syntax::Format>(syntaxes, value); }},
    {"catalog", "", "FILE", "", "look up imports in this XML catalog too; may be repeated",
     [](Settings& settings, Value value) { settings.load.catalogs.push_back(value); }},
    {"fetch-imports", "", "", "", "download the imports that are not found locally",
     [](Settings& settings, Value) { settings.load.fetch_imports = true; }},
    {"sriq", "classify|batch|profile|info|clauses", "", "",
     "first reduce to SRIQ: nominals and datatypes become classes, and assertions go", enable<&Settings::sriq>},

    {"timeout", "", "TIME", "", "give up on a file after TIME, as in 90, 0.5, 10m or 2h",
     [](Settings& settings, Value value) { settings.limits.seconds = parse_seconds(value); }},
    {"memory-limit", "", "SIZE", "", "give up on a file beyond SIZE of memory, as in 500M or 4G",
     [](Settings& settings, Value value) { settings.limits.bytes = parse_bytes(value); }},
    {"approximate", reasoning, "", "", "do only the quick reasoning, and mark the answer if it may be incomplete",
     [](Settings& settings, Value) { settings.reasoning.approximate = true; }},
    for_cross_checking({"strategy", reasoning, "NAME", strategies,
                        "how the calculus shares contexts; the first is the default",
                        [](Settings& settings, Value value) {
                          settings.reasoning.strategy = choice<saturation::Strategy>(strategies, value);
                        }}),
    for_cross_checking({"no-horn-first", reasoning, "", "", "skip the Horn stage",
                        [](Settings& settings, Value) { settings.reasoning.horn_first = false; }}),
    for_cross_checking({"no-general-clauses", reasoning, "", "", "skip the stage on general clauses",
                        [](Settings& settings, Value) { settings.reasoning.general_clauses = false; }}),
    for_cross_checking({"no-model-search", reasoning, "", "", "skip the model search",
                        [](Settings& settings, Value) { settings.reasoning.model_search = false; }}),

    {"stats", single_run, "", "", "report the time of each stage and the work of each rule", enable<&Settings::stats>},
    {"quiet", "", "", "", "print no warnings and no progress", enable<&Settings::quiet>, 'q'},
    {"help", "", "", "", "print this help", enable<&Settings::help>, 'h'},
    {"version", "", "", "", "print the version", enable<&Settings::version>},
};

}  // namespace

bool Flag::belongs_to(std::string_view command) const { return commands.empty() || lists(commands, command); }

std::span<const Flag> flags() { return flag_table; }

}  // namespace sequoia::cli
