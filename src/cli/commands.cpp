#include "cli/commands.hpp"

#include <cstdint>

namespace sequoia::cli {
namespace {

constexpr Command table[] = {
    {"classify", "FILE...", 1, SIZE_MAX, classify, "print the inferred class hierarchy",
     "Prints the inferred class hierarchy. The default format is an ontology with one axiom a line, and\n"
     "the same hierarchy always gives the same bytes. Status 3 if the ontology is inconsistent.",
     "pizza.owl -o taxonomy.ofn\n"
     "go.obo --format tree --labels --root GO:0007049\n"
     "uberon.owl --with properties --relations 'part of' --new-only -o inferred.ofn\n"
     "edit.owl --strict --fail-on unsatisfiable,unsatisfiable-property,equivalent -o /dev/null"},
    {"consistency", "FILE...", 1, SIZE_MAX, consistency, "say whether the ontology has a model",
     "Prints 'consistent' (status 0), 'inconsistent' (3), or 'unknown' (4) if what had to be left out\n"
     "could change the verdict. As in the other commands, several files count as one ontology.",
     "pizza.owl\n"
     "schema.ttl data.ttl"},
    {"unsatisfiable", "FILE...", 1, SIZE_MAX, unsatisfiable, "list the classes that can have no instance",
     "Prints the IRI of each unsatisfiable class, one a line. An inconsistent ontology gives just\n"
     "owl:Thing, with status 3.",
     "pizza.owl --labels"},
    {"realize", "FILE...", 1, SIZE_MAX, realize, "print the direct types of the individuals",
     "Prints a ClassAssertion for each most specific class of each named individual. --with adds all else\n"
     "that follows about them.",
     "wine.rdf\n"
     "schema.ttl data.ttl --with assertions,values,same --new-only --format turtle -o inferred.ttl"},
    {"entails", "PREMISE CONCLUSION", 2, 2, entails, "say whether one ontology follows from another",
     "Prints 'entailed' (status 0) if all logical axioms of CONCLUSION follow from PREMISE, and otherwise\n"
     "'not entailed' (1), or 'unknown' (4) if what had to be left out could change the verdict.",
     "pizza.owl expectations.ofn"},
    {"query", "FILE... EXPRESSION", 2, SIZE_MAX, query, "list the classes or instances of an expression",
     "Prints the satisfiable subclasses of a class expression in Manchester syntax, equivalents included,\n"
     "one IRI a line. A name is an IRI, a prefixed name, an OBO id, a local name or a 'label'. With '-'\n"
     "for EXPRESSION, it answers each line of standard input, and ends each answer with an empty line.",
     "uberon.obo \"'part of' some heart\" --labels\n"
     "wine.rdf 'Wine and hasColor value Red' --get instances\n"
     "pizza.owl - --get superclasses --direct < expressions.txt"},
    {"explain", "FILE... SUB SUPER", 1, SIZE_MAX, explain, "show the axioms behind a conclusion",
     "Prints a minimal set of the ontology's axioms that makes SUB a subclass of SUPER; status 1 if it is\n"
     "not one. A class is an IRI, a prefixed name, an OBO id, a local name or a label. With --axiom,\n"
     "--unsatisfiable or --inconsistent, give just the files.",
     "pizza.owl Margherita VegetarianPizza\n"
     "uberon.obo 'heart valve' UBERON:0000061 -o why.ofn\n"
     "wine.rdf --axiom 'ChateauMargaux Type RedWine' --format markdown\n"
     "pizza.owl --unsatisfiable --roots"},
    {"diff", "OLD NEW", 2, 2, diff, "compare what two versions entail",
     "Compares the inferred hierarchies of two ontologies or saved taxonomies by meaning: putting a class\n"
     "between two others loses nothing. Status 0 if they are the same, 1 if not, and 3 if NEW is\n"
     "inconsistent.",
     "taxonomy.ofn edit.owl --labels\n"
     "release.owl edit.owl --format markdown --fail-on lost,unsatisfiable"},
    {"batch", "PATH...", 0, SIZE_MAX, batch, "classify many files, with a row for each",
     "Classifies each file in a process of its own. A PATH is a file, a folder to search, or '-' for a\n"
     "list on standard input. Status 1 if any file got no taxonomy.",
     "ontologies/ --out-dir taxonomies --report report.csv --jobs 4 --timeout 5m\n"
     "- --report report.jsonl --resume < files.txt",
     true},
    {"profile", "FILE...", 1, SIZE_MAX, profile, "show why an ontology is slow to classify",
     "Prints the width and the length of the ontology, the classes that take longest, and the axioms\n"
     "behind the most choices and conflicts. At a limit it prints what it has.",
     "slow.owl --timeout 1m"},
    {"info", "FILE...", 1, SIZE_MAX, info, "print the size and the logic",
     "Prints the description logic of the ontology and counts its entities and axioms, without reasoning.",
     "pizza.owl"},
    {"clauses", "FILE...", 1, SIZE_MAX, clauses, "print the DL-clauses",
     "Prints the DL-clauses that the ontology is normalised to. They are for reading, and their form may\n"
     "change between versions.",
     "pizza.owl"},
};

}  // namespace

std::span<const Command> commands() { return table; }

}  // namespace sequoia::cli
