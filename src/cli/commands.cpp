#include "cli/commands.hpp"

#include <cstdint>

namespace sequoia::cli {
namespace {

constexpr Command table[] = {
    {"classify", "FILE", 1, 1, classify, "print the inferred class hierarchy",
     "Prints the inferred class hierarchy. The default format is an ontology with one axiom a line, and\n"
     "the same hierarchy always gives the same bytes. Status 3 if the ontology is inconsistent.",
     "pizza.owl -o taxonomy.ofn\n"
     "go.obo --format tree --labels --root GO:0007049\n"
     "edit.owl --strict --fail-on unsatisfiable,equivalent -o /dev/null"},
    {"consistency", "FILE", 1, 1, consistency, "say whether the ontology has a model",
     "Prints 'consistent' (status 0), 'inconsistent' (3), or 'unknown' (4) if what had to be left out\n"
     "could change the verdict.",
     "pizza.owl"},
    {"unsatisfiable", "FILE", 1, 1, unsatisfiable, "list the classes that can have no instance",
     "Prints the IRI of each unsatisfiable class, one a line. An inconsistent ontology gives just\n"
     "owl:Thing, with status 3.",
     "pizza.owl --labels"},
    {"realize", "FILE", 1, 1, realize, "print the direct types of the individuals",
     "Prints a ClassAssertion for each most specific class of each named individual.", "wine.rdf"},
};

}  // namespace

std::span<const Command> commands() { return table; }

}  // namespace sequoia::cli
