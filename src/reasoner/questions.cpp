// A fresh class can stand for any one element, so it does the work of a variable or a nominal, and costs less.
#include "reasoner/questions.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "owl/version.hpp"

namespace sequoia::reasoner {
namespace {

using owl::Kind;
using owl::Term;
using enum owl::Kind;

template <typename Visit>
void for_each_pair(std::span<const Term> operands, const Visit& visit) {
  for (std::size_t second = 1; second < operands.size(); ++second) {
    for (const Term first : operands.first(second)) visit(first, operands[second]);
  }
}

// Each with the next, and the last with the first.
template <typename Visit>
void for_each_in_ring(std::span<const Term> operands, const Visit& visit) {
  for (std::size_t next = 0; next < operands.size(); ++next)
    visit(operands[next], operands[(next + 1) % operands.size()]);
}

// A lexical form and the name of its datatype.
constexpr auto sample_values = std::to_array<std::pair<const char*, const char*>>({
    {"sample", "string"},
    {"97", "integer"},
    {"97.5", "double"},
    {"97.5", "float"},
    {"urn:sample", "anyURI"},
    {"1997-01-01T00:00:00Z", "dateTime"},
    {"true", "boolean"},
});

}  // namespace

Term Questions::name_above(Term expression) {
  const Term name = fresh(Class);
  define(SubClassOf, {expression, name});
  return name;
}

Term Questions::marker_of(Term individual) {
  const Term marker = fresh(Class);
  define(ClassAssertion, {marker, individual});
  return marker;
}

// A compound superclass is only tried on members of the subclass, so that it burdens nothing else.
void Questions::ask_subclass(Term sub, Term super) {
  Term name = sub;
  if (terms_.kind(sub) != Class) {
    name = fresh(Class);
    define(SubClassOf, {name, sub});
  }
  if (terms_.kind(super) != Class) super = name_above(make(ObjectIntersectionOf, {name, super}));
  define(Declaration, {name});
  define(Declaration, {super});
  subclasses_.push_back({origin_, name, super});
}

void Questions::ask_instance(Term individual, Term expression) {
  instances_.push_back(
      {origin_, individual, name_above(make(ObjectIntersectionOf, {marker_of(individual), expression}))});
}

// Each refutation takes a reasoner of its own. Many are better asked of one, at the price of nominals.
void Questions::deny(Term individual, Term expression) {
  if (refutations_.size() >= limits_.single_refutations) {
    return ask_empty(make(ObjectIntersectionOf, {make(ObjectOneOf, {individual}), expression}));
  }
  const Operands parts = terms_.operands(expression);
  const Kind kind = terms_.kind(expression);
  if (kind == ObjectOneOf) return refute({make(SameIndividual, {individual, parts[0]})});
  refute(
      {make(kind == DataHasValue ? DataPropertyAssertion : ObjectPropertyAssertion, {parts[0], individual, parts[1]})});
}

void Questions::ask_sub_property(Operands chain, Term super) {
  const Term end = fresh(Class);
  Term start = end;
  for (auto step = chain.rbegin(); step != chain.rend(); ++step) {
    const Term before = fresh(Class);
    define(SubClassOf, {before, some(*step, start)});
    start = before;
  }
  ask_subclass(start, some(super, end));
}

// Whether no value of the property can be one of the other (SubDataPropertyOf), or not one (DisjointDataProperties).
void Questions::ask_no_common_value(Term property, Kind relation, Term other) {
  const Term witness = fresh(DataProperty);
  define(SubDataPropertyOf, {witness, property});
  define(relation, {witness, other});
  ask_empty(make(DataSomeValuesFrom, {witness, owl::rdfs_literal}));
}

void Questions::add_axiom(Origin origin) {
  origin_ = origin;
  const Kind kind = terms_.kind(origin.axiom);
  const Operands operands = terms_.operands(origin.axiom);
  if (kind <= DisjointUnion) return add_class_axiom(kind, operands);
  if (kind <= TransitiveObjectProperty) return add_object_property_axiom(kind, operands);
  if (kind <= DatatypeDefinition) return add_data_axiom(kind, operands);
  if (kind == HasKey) return add_key(operands);
  if (owl::is_assertion(kind)) return add_assertion(kind, operands);
  origin_.doubt = (kind == DLSafeRule ? owl::bracketed::rule : owl::bracketed::inverse_functional).data();
  ask_empty(owl::thing);
}

void Questions::add_class_axiom(Kind kind, Operands operands) {
  if (kind == SubClassOf) return ask_subclass(operands[0], operands[1]);
  if (kind == EquivalentClasses)
    return for_each_in_ring(operands, [&](Term sub, Term super) { ask_subclass(sub, super); });
  if (kind == DisjointClasses) {
    return for_each_pair(operands, [&](Term first, Term second) {
      ask_empty(make(ObjectIntersectionOf, {first, second}));
    });
  }
  add_class_axiom(EquivalentClasses, std::array{operands[0], terms_.make(ObjectUnionOf, operands.subspan(1))});
  add_class_axiom(DisjointClasses, operands.subspan(1));
}

void Questions::add_object_property_axiom(Kind kind, Operands operands) {
  const Term property = operands[0];
  const Term one = fresh(AnonymousIndividual);
  const Term other = fresh(AnonymousIndividual);
  const Term marker = fresh(Class);
  const auto link = [&](Term role, Term from, Term to) { return make(ObjectPropertyAssertion, {role, from, to}); };
  switch (kind) {
    case SubObjectPropertyOf:
      return ask_sub_property(
          terms_.kind(property) == ObjectPropertyChain ? terms_.operands(property) : operands.first(1), operands[1]);
    case EquivalentObjectProperties:
      return for_each_in_ring(operands, [&](Term sub, Term super) { ask_sub_property(std::array{sub}, super); });
    case DisjointObjectProperties:
      return for_each_pair(operands, [&](Term first, Term second) {
        refute({link(first, one, other), link(second, one, other)});
      });
    case InverseObjectProperties:
      return add_object_property_axiom(EquivalentObjectProperties, std::array{property, terms_.inverse(operands[1])});
    case ObjectPropertyDomain:
      return ask_subclass(some(property, owl::thing), operands[1]);
    case ObjectPropertyRange:
      return ask_subclass(some(property, marker), some(property, make(ObjectIntersectionOf, {marker, operands[1]})));
    case FunctionalObjectProperty:
      return ask_empty(
          make(ObjectIntersectionOf, {some(property, marker), some(property, make(ObjectComplementOf, {marker}))}));
    case InverseFunctionalObjectProperty:
      return add_object_property_axiom(FunctionalObjectProperty, std::array{terms_.inverse(property)});
    case ReflexiveObjectProperty:
      return ask_subclass(marker, some(property, marker));
    case IrreflexiveObjectProperty:
      return refute({link(property, one, one)});
    case SymmetricObjectProperty:
      return ask_sub_property(operands, terms_.inverse(property));
    case AsymmetricObjectProperty:
      return refute({link(property, one, other), link(property, other, one)});
    default:
      return ask_sub_property(std::array{property, property}, property);
  }
}

void Questions::add_data_axiom(Kind kind, Operands operands) {
  const auto ask_sub = [&](Term sub, Term super) { ask_no_common_value(sub, DisjointDataProperties, super); };
  switch (kind) {
    case SubDataPropertyOf:
      return ask_sub(operands[0], operands[1]);
    case EquivalentDataProperties:
      return for_each_in_ring(operands, ask_sub);
    case DisjointDataProperties:
      return for_each_pair(operands,
                           [&](Term first, Term second) { ask_no_common_value(first, SubDataPropertyOf, second); });
    case DataPropertyDomain:
      return ask_subclass(make(DataSomeValuesFrom, {operands[0], owl::rdfs_literal}), operands[1]);
    case DataPropertyRange:
      return ask_empty(make(ObjectComplementOf, {make(DataAllValuesFrom, {operands[0], operands[1]})}));
    case FunctionalDataProperty:
      return ask_empty(make(DataMinCardinality, {terms_.number(2), operands[0], owl::rdfs_literal}));
    default:
      return for_each_in_ring(operands, [&](Term sub, Term super) {
        const Term excess = make(DataIntersectionOf, {sub, make(DataComplementOf, {super})});
        ask_empty(make(DataSomeValuesFrom, {fresh(DataProperty), excess}));
      });
  }
}

void Questions::add_assertion(Kind kind, Operands operands) {
  switch (kind) {
    case SameIndividual:
      for (const Term other : operands.subspan(1)) ask_instance(other, marker_of(operands[0]));
      return;
    case DifferentIndividuals:
      return for_each_pair(operands, [&](Term first, Term second) { deny(first, make(ObjectOneOf, {second})); });
    case ClassAssertion:
      return ask_instance(operands[1], operands[0]);
    case ObjectPropertyAssertion:
      return ask_instance(operands[1], some(operands[0], marker_of(operands[2])));
    case DataPropertyAssertion:
      return ask_instance(operands[1], make(DataHasValue, {operands[0], operands[2]}));
    case NegativeObjectPropertyAssertion:
      return deny(operands[1], make(ObjectHasValue, {operands[0], operands[2]}));
    default:
      return deny(operands[1], make(DataHasValue, {operands[0], operands[2]}));
  }
}

// A literal of no known datatype stands for an arbitrary value. Where that is too vague to show a model, a real one
// may.
void Questions::add_key(Operands operands) {
  refute(key_violation(operands, fresh(Datatype), ""));
  for (const auto& [form, name] : sample_values) {
    const Term datatype = terms_.leaf(Datatype, std::string("http://www.w3.org/2001/XMLSchema#") + name);
    refutations_.back().special_cases.push_back(key_violation(operands, datatype, form));
  }
}

// With an empty form, each property gets a value of its own.
std::vector<Term> Questions::key_violation(Operands operands, Term datatype, std::string_view form) {
  const std::array twins{fresh(NamedIndividual), fresh(NamedIndividual)};
  std::vector<Term> axioms{terms_.make(DifferentIndividuals, twins)};
  for (const Term twin : twins) axioms.push_back(make(ClassAssertion, {operands[0], twin}));
  for (const Term property : operands.subspan(1)) {
    const bool is_data = terms_.kind(property) == DataProperty;
    const Term shared =
        is_data ? terms_.literal(form.empty() ? terms_.text(property) : form, datatype) : fresh(NamedIndividual);
    for (const Term twin : twins) {
      axioms.push_back(make(is_data ? DataPropertyAssertion : ObjectPropertyAssertion, {property, twin, shared}));
    }
  }
  return axioms;
}

// Rolls the tree up: each anonymous individual gets a class that holds for whatever could play its part.
void Questions::add_tree(std::span<const Term> assertions) {
  origin_ = {assertions[0]};
  std::map<Term, std::vector<Term>> conditions;
  std::map<Term, std::vector<std::pair<Term, Term>>> neighbours;  // With the property that leads there.
  std::vector<std::pair<Term, Term>> anchors;  // The same for a named individual, as seen from the anonymous one.
  Term root = none<Term>;
  for (const Term assertion : assertions) {
    const Operands operands = terms_.operands(assertion);
    const Kind kind = terms_.kind(assertion);
    if (kind != ObjectPropertyAssertion) {
      conditions[operands[1]].push_back(kind == ClassAssertion ? operands[0]
                                                               : make(DataHasValue, {operands[0], operands[2]}));
      if (anchors.empty()) root = operands[1];
      continue;
    }
    for (const auto& [property, from, to] : {std::array{operands[0], operands[1], operands[2]},
                                             std::array{terms_.inverse(operands[0]), operands[2], operands[1]}}) {
      if (terms_.kind(from) != AnonymousIndividual) continue;
      if (anchors.empty()) root = from;
      if (terms_.kind(to) == AnonymousIndividual) {
        neighbours[from].emplace_back(property, to);
      } else {
        conditions[from].push_back(some(property, marker_of(to)));
        anchors.emplace_back(property, to);
      }
    }
  }

  std::map<Term, Term> parts{{root, fresh(Class)}};
  for (std::vector<Term> pending{root}; !pending.empty();) {
    const Term node = pending.back();
    pending.pop_back();
    std::vector<Term>& all = conditions[node];
    for (const auto& [property, child] : neighbours[node]) {
      if (!parts.try_emplace(child, fresh(Class)).second) continue;
      all.push_back(some(property, parts[child]));
      pending.push_back(child);
    }
    define(SubClassOf, {all.empty() ? owl::thing : terms_.make(ObjectIntersectionOf, all), parts[node]});
  }
  if (anchors.empty()) return refute({make(SubClassOf, {parts[root], owl::nothing})});
  ask_instance(anchors[0].second, some(terms_.inverse(anchors[0].first), parts[root]));
}

}  // namespace sequoia::reasoner
