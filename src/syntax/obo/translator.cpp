#include "syntax/obo/translator.hpp"

#include <algorithm>
#include <cstdint>

#include "syntax/common/look_up.hpp"
#include "syntax/common/messages.hpp"

namespace sequoia::syntax::obo {
namespace {

using owl::Kind;
using owl::Term;

constexpr std::pair<std::string_view, Kind> class_links[] = {
    {"is_a", Kind::SubClassOf},
    {"equivalent_to", Kind::EquivalentClasses},
    {"disjoint_from", Kind::DisjointClasses},
};

constexpr std::pair<std::string_view, Kind> property_links[] = {
    {"is_a", Kind::SubObjectPropertyOf},
    {"equivalent_to", Kind::EquivalentObjectProperties},
    {"disjoint_from", Kind::DisjointObjectProperties},
    {"inverse_of", Kind::InverseObjectProperties},
    {"inverse_of_on_instance_level", Kind::InverseObjectProperties},
};

constexpr std::pair<std::string_view, Kind> characteristics[] = {
    {"is_transitive", Kind::TransitiveObjectProperty},
    {"is_reflexive", Kind::ReflexiveObjectProperty},
    {"is_symmetric", Kind::SymmetricObjectProperty},
    {"is_asymmetric", Kind::AsymmetricObjectProperty},
    {"is_functional", Kind::FunctionalObjectProperty},
    {"is_inverse_functional", Kind::InverseFunctionalObjectProperty},
    {"instance_level_is_transitive", Kind::TransitiveObjectProperty},
};

}  // namespace

Term Translator::declare(Kind kind, std::string_view iri, const Stanza& stanza) {
  const Term entity = builder_.entity(kind, iri);
  builder_.axiom(Kind::Declaration, {entity});
  if (!builder_.wants_labels()) return entity;
  for (const Clause& clause : stanza.clauses) {
    if (clause.tag == "name") builder_.label(iri, unescaped(without_trailer(clause.value)), "");
  }
  return entity;
}

std::string_view Translator::only_id(const Clause& clause) {
  references_.parse(clause, 1, 1);
  return references_.ids()[0];
}

void Translator::translate_clauses(Term subject, const Stanza& stanza,
                                   void (Translator::*translate)(Term, const Clause&)) {
  for (const Clause& clause : stanza.clauses) {
    try {
      (this->*translate)(subject, clause);
    } catch (const Flaw& flaw) {
      flaws_.omit(flaw);
    }
  }
  flaws_.note_statement();
}

// Terms.

void Translator::translate_term(std::string_view id, const Stanza& stanza) {
  const Term term = declare(Kind::Class, identifiers_.iri(id), stanza);
  translate_clauses(term, stanza, &Translator::translate_term_clause);
}

void Translator::translate_term_clause(Term term, const Clause& clause) {
  if (const std::optional<Kind> kind = look_up(class_links, clause.tag)) {
    const Term other = named_class(only_id(clause));
    builder_.axiom(*kind, {subject(term), other});
  } else if (clause.tag == "relationship") {
    references_.parse(clause, 2, 2);
    if (identifiers_.relation(references_.ids()[0]).is_metadata) return;
    builder_.axiom(Kind::SubClassOf, {subject(term), restriction()});
  } else if (clause.tag == "intersection_of" || clause.tag == "union_of") {
    // The operand stays none<Term> if the line is flawed, which costs the whole definition.
    Term& part = (clause.tag == "union_of" ? unions_ : intersections_).emplace_back(term, none<Term>).second;
    references_.parse(clause, 1, 2);
    part = operand();
  } else if (clause.tag == "alt_id") {
    // The identifier of a term that was merged into this one stays a class, a deprecated one.
    builder_.axiom(Kind::Declaration, {named_class(only_id(clause))});
  }
}

// The qualifiers gci_relation and gci_filler narrow the class that a clause speaks of.
Term Translator::subject(Term term) {
  const std::string_view relation = references_.qualifier("gci_relation");
  const std::string_view filler = references_.qualifier("gci_filler");
  if (relation.empty() || filler.empty()) return term;
  return builder_.expression(Kind::ObjectIntersectionOf, {term, default_restriction(relation, filler)});
}

Term Translator::operand() { return references_.ids().size() == 1 ? named_class(references_.ids()[0]) : restriction(); }

Term Translator::restriction() {
  const std::string_view relation = references_.ids()[0];
  const std::string_view target = references_.ids()[1];
  if (!references_.has_qualifiers()) return default_restriction(relation, target);

  const Term role = property(relation);
  const Term filler = named_class(target);
  const auto counting = [&](Kind kind, Term number) { return builder_.expression(kind, {number, role, filler}); };
  const auto both = [&](Term one, Term other) { return builder_.expression(Kind::ObjectIntersectionOf, {one, other}); };
  const Term exact = bound("cardinality");
  const Term least = bound("minCardinality");
  const Term most = exact == none<Term> ? bound("maxCardinality") : exact;
  if (most != none<Term> && builder_.terms().value(most) == 0) {
    return builder_.expression(Kind::ObjectAllValuesFrom,
                               {role, builder_.expression(Kind::ObjectComplementOf, {filler})});
  }
  if (exact != none<Term>) return counting(Kind::ObjectExactCardinality, exact);
  if (least != none<Term> && most != none<Term>) {
    const Term at_least = counting(Kind::ObjectMinCardinality, least);
    return both(at_least, counting(Kind::ObjectMaxCardinality, most));
  }
  if (least != none<Term>) return counting(Kind::ObjectMinCardinality, least);
  if (most != none<Term>) return counting(Kind::ObjectMaxCardinality, most);
  if (references_.qualifier("all_only") != "true") return default_restriction(relation, target);
  const Term only = builder_.expression(Kind::ObjectAllValuesFrom, {role, filler});
  if (references_.qualifier("all_some") != "true") return only;
  return both(builder_.expression(Kind::ObjectSomeValuesFrom, {role, filler}), only);
}

Term Translator::bound(std::string_view qualifier) {
  const std::string_view digits = references_.qualifier(qualifier);
  if (digits.empty()) return none<Term>;
  const Term number = builder_.number(digits);
  if (number == none<Term>) fail(document_, digits, bad_cardinality_message(digits));
  return number;
}

Term Translator::default_restriction(std::string_view relation, std::string_view target) {
  const Term role = property(relation);
  const Term filler = named_class(target);
  if (!identifiers_.relation(relation).is_class_level) {
    return builder_.expression(Kind::ObjectSomeValuesFrom, {role, filler});
  }
  builder_.axiom(Kind::Declaration, {filler});
  return builder_.expression(Kind::ObjectHasValue, {role, individual(target)});
}

void Translator::finish() {
  define(Kind::ObjectIntersectionOf, intersections_);
  define(Kind::ObjectUnionOf, unions_);
}

void Translator::define(Kind connective, Parts& parts) {
  std::stable_sort(parts.begin(), parts.end(), [](auto one, auto other) { return one.first < other.first; });
  std::vector<Term> operands;
  for (auto part = parts.begin(); part != parts.end(); operands.clear()) {
    const Term defined = part->first;
    for (; part != parts.end() && part->first == defined; ++part) operands.push_back(part->second);
    if (std::ranges::find(operands, none<Term>) != operands.end()) continue;
    builder_.axiom(Kind::EquivalentClasses, {defined, builder_.expression(connective, operands)});
  }
}

// Relations.

void Translator::translate_typedef(std::string_view id, const Stanza& stanza) {
  const Relation& relation = identifiers_.relation(id);
  const Term entity =
      declare(relation.is_metadata ? Kind::AnnotationProperty : Kind::ObjectProperty, relation.iri, stanza);
  if (relation.is_metadata) return;
  translate_clauses(entity, stanza, &Translator::translate_typedef_clause);
}

void Translator::translate_typedef_clause(Term role, const Clause& clause) {
  if (const std::optional<Kind> link = look_up(property_links, clause.tag)) {
    builder_.axiom(*link, {role, property(only_id(clause))});
  } else if (const std::optional<Kind> characteristic = look_up(characteristics, clause.tag)) {
    const std::string_view value = only_id(clause);
    if (value != "true" && value != "false")
      fail(document_, value, "expected 'true' or 'false', found " + in_quotes(value));
    if (value == "true") builder_.axiom(*characteristic, {role});
  } else if (clause.tag == "domain" || clause.tag == "range") {
    const Kind kind = clause.tag == "domain" ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange;
    builder_.axiom(kind, {role, named_class(only_id(clause))});
  } else if (clause.tag == "transitive_over" || clause.tag == "holds_over_chain" ||
             clause.tag == "equivalent_to_chain") {
    translate_chain(role, clause);
  } else if (clause.tag == "alt_id") {
    builder_.axiom(Kind::Declaration, {property(only_id(clause))});
  }
}

// OWL cannot say that a property implies a chain, so equivalent_to_chain keeps only the other direction.
void Translator::translate_chain(Term role, const Clause& clause) {
  std::vector<Term> chain;
  if (clause.tag == "transitive_over") {
    references_.parse(clause, 1, 1);
    chain.push_back(role);
  } else {
    references_.parse(clause, 2, SIZE_MAX);
  }
  for (const std::string_view id : references_.ids()) chain.push_back(property(id));
  builder_.axiom(Kind::SubObjectPropertyOf, {builder_.expression(Kind::ObjectPropertyChain, chain), role});
}

// Instances.

void Translator::translate_instance(std::string_view id, const Stanza& stanza) {
  const Term instance = declare(Kind::NamedIndividual, identifiers_.iri(id), stanza);
  translate_clauses(instance, stanza, &Translator::translate_instance_clause);
}

void Translator::translate_instance_clause(Term instance, const Clause& clause) {
  if (clause.tag == "instance_of") {
    builder_.axiom(Kind::ClassAssertion, {named_class(only_id(clause)), instance});
  } else if (clause.tag == "relationship") {
    references_.parse(clause, 2, 2);
    const std::span<const std::string_view> ids = references_.ids();
    if (identifiers_.relation(ids[0]).is_metadata) return;
    builder_.axiom(Kind::ObjectPropertyAssertion, {property(ids[0]), instance, individual(ids[1])});
  }
}

}  // namespace sequoia::syntax::obo
