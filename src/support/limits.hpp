// Every threshold and budget of the reasoner. Tests and the fuzzer set them to tiny values, so that small ontologies
// pass them too. Past an `exact` one the work is done in another way; past a `marked` one the answer says so.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace sequoia {

// name, default, what passing it does, meaning
#define SEQUOIA_LIMITS(X)                                                                             \
  X(definition_depth, 1'000, marked, "levels to which a datatype definition unfolds")                 \
  X(pattern_depth, 200, marked, "brackets within brackets in a pattern")                              \
  X(pattern_states, 50'000, marked, "states of the automaton for one pattern, or for several")        \
  X(pattern_steps, 20'000'000, marked, "steps to build the automaton for a pattern")                  \
  X(census_steps, 200'000'000, marked, "steps to count the strings that patterns match")              \
  X(duration_months, 2'400, marked, "months in the limit of a facet of xsd:duration")                 \
  X(unguarded_tests, 16, exact, "data ranges for which all values of a property are tested")          \
  X(range_meets, 20'000, marked, "pairs of data ranges that are intersected; marks only keys")        \
  X(listed_key_values, 256, marked, "values of a range that is too small to go round a key")          \
  X(largest_cardinality, std::uint64_t{1} << 40, marked, "so that sums of many fit into 63 bits")     \
  X(fully_listed_properties, 256, exact, "properties up to which all super-roles are listed")         \
  X(chain_rounds, 4, marked, "times that chains which depend on each other are unfolded")             \
  X(unfolded_states, 64, marked, "states of an automaton at which that stops")                        \
  X(automaton_growth, 16, marked, "states that determinising may add for each; marks only cycles")    \
  X(bracketed_individuals, 1'000, marked, "individuals through which forbidden cycles are sought")    \
  X(value_rounds, 64, marked, "times that rules may make values from the values that they made")      \
  X(made_values, 1'000, marked, "values that rules may make, beyond four for each axiom")             \
  X(indexed_joins, 24, exact, "bodies under which a concept is indexed")                              \
  X(spare_cores, 2'000, exact, "contexts that the hybrid strategy may add to any ontology")           \
  X(spare_cores_per_concept, 16, exact, "and for each concept")                                       \
  X(doubtful_cores, 2'000, exact, "of those, for contexts that will probably stay open")              \
  X(key_crowd, 8, exact, "holders of a key that are compared one by one")                             \
  X(clause_budget, 300'000, exact, "steps of the general saturator, if the search can take over")     \
  X(clause_budget_per_class, 1'000, exact, "and those that it earns with each class that it settles") \
  X(checking_budget, 30'000'000, exact, "its steps when it checks the search; a thousandth for each") \
  X(decomposition_steps, 100'000'000, exact, "steps before a profile gives only bounds on the width") \
  X(eager_contexts_per_symbol, 32, exact, "contexts before the general saturator turns cautious")     \
  X(easy_conflicts, 100, exact, "conflicts before any type is better than a cheap one")               \
  X(remembered_clauses, 200, exact, "learned clauses that the type solver keeps at least")            \
  X(remembered_calls, 4, exact, "or as many as so many calls like its hardest would learn")           \
  X(reused_neighbours, 4, exact, "earlier neighbours that are tried for each further need")           \
  X(probe_rounds, 8, exact, "rounds before a probe rules out all triggers at once")                   \
  X(local_conflicts, 20, exact, "conflicts in one repair of the world, before CaDiCaL takes over")    \
  X(listed_pairs, 16, exact, "pairs of neighbours, beyond one, that a lemma offers for merging")      \
  X(undone_merge, 64, exact, "links that a merge may move and still be undone after a test")          \
  X(equality_rounds, 16, marked, "rounds before any two individuals may be equal, for their values")  \
  X(first_trial, 31, exact, "axioms, beyond one, in the first attempt at an explanation")             \
  X(trial_growth, 1, exact, "each further attempt is two and so many times as large")                 \
  X(borrowed_explanations, 3, exact, "explanations of nearby classes that are tried first")           \
  X(single_instance_questions, 4, exact, "instance questions that get a consistency check each")      \
  X(single_refutations, 16, exact, "denials that get a reasoner each")                                \
  X(relation_batch, 50'000, exact, "pairs of a property and a filler that are tested at a time")

struct Limits {
  enum class Passing : std::uint8_t { exact, marked };

#define SEQUOIA_FIELD(name, value, passing, meaning) std::uint64_t name = value;
  SEQUOIA_LIMITS(SEQUOIA_FIELD)
#undef SEQUOIA_FIELD
};

struct LimitEntry {
  std::string_view name;
  std::uint64_t Limits::*field;
  Limits::Passing passing;
  std::string_view meaning;
};

#define SEQUOIA_ENTRY(name, value, passing, meaning) \
  LimitEntry{#name, &Limits::name, Limits::Passing::passing, meaning},
inline constexpr std::array limit_table{SEQUOIA_LIMITS(SEQUOIA_ENTRY)};
#undef SEQUOIA_ENTRY

}  // namespace sequoia
