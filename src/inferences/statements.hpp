// Any answer as a list of statements about two things, which each format can carry.
#pragma once

#include <span>
#include <vector>

#include "owl/terms.hpp"
#include "reasoner/reasoner.hpp"
#include "taxonomy/relations.hpp"

namespace sequoia::inferences {

// A Declaration has only a subject. A ClassAssertion has the individual for its subject. A SubClassOf with a property
// is a relation. In an equivalence or a SameIndividual, each further member of a group has the first for its object.
struct Statement {
  owl::Kind kind;
  owl::Term subject;
  owl::Term object = none<owl::Term>;
  owl::Term property = none<owl::Term>;

  bool joins_a_group() const {
    using enum owl::Kind;
    return kind == EquivalentClasses || kind == EquivalentObjectProperties || kind == EquivalentDataProperties ||
           kind == SameIndividual;
  }
  bool operator==(const Statement&) const = default;
};
using Statements = std::vector<Statement>;

inline constexpr Statement inconsistency{owl::Kind::SubClassOf, owl::thing, owl::nothing};

// Of classes or of properties.
void add_hierarchy(const taxonomy::Taxonomy& taxonomy, Statements& out);
void add_relations(const taxonomy::Taxonomy& classes, std::span<const taxonomy::Relation> relations, Statements& out);

enum class WhichTypes : std::uint8_t { direct, all };
void add_types(const taxonomy::Taxonomy& classes, const reasoner::Realisation& types, WhichTypes which,
               Statements& out);

// Drops declarations, tautologies, and what the axioms spell out, a value in any spelling. A group stays whole if it
// has any new member.
void keep_new(owl::Terms& terms, std::span<const owl::Term> axioms, Statements& statements);

}  // namespace sequoia::inferences
