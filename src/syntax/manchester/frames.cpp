#include "syntax/manchester/frames.hpp"

#include <algorithm>

#include "syntax/common/look_up.hpp"
#include "syntax/manchester/rules.hpp"

namespace sequoia::syntax::manchester {
namespace {

using owl::Kind;
using owl::Term;

constexpr std::pair<std::string_view, Kind> frames[] = {
    {"Class", Kind::Class},
    {"ObjectProperty", Kind::ObjectProperty},
    {"DataProperty", Kind::DataProperty},
    {"AnnotationProperty", Kind::AnnotationProperty},
    {"Datatype", Kind::Datatype},
    {"Individual", Kind::NamedIndividual},
};

// A section that gives one axiom for each item, between the subject of the frame and the item.
struct Section {
  Kind frame;
  std::string_view keyword;
  Kind axiom;
  std::size_t item_position = 1;
};

constexpr Section sections[] = {
    {Kind::Class, "SubClassOf", Kind::SubClassOf},
    {Kind::Class, "SuperClassOf", Kind::SubClassOf, 0},
    {Kind::Class, "EquivalentTo", Kind::EquivalentClasses},
    {Kind::Class, "DisjointWith", Kind::DisjointClasses},
    {Kind::Class, "Individuals", Kind::ClassAssertion},
    {Kind::ObjectProperty, "Domain", Kind::ObjectPropertyDomain},
    {Kind::ObjectProperty, "Range", Kind::ObjectPropertyRange},
    {Kind::ObjectProperty, "SubPropertyOf", Kind::SubObjectPropertyOf},
    {Kind::ObjectProperty, "SuperPropertyOf", Kind::SubObjectPropertyOf, 0},
    {Kind::ObjectProperty, "EquivalentTo", Kind::EquivalentObjectProperties},
    {Kind::ObjectProperty, "DisjointWith", Kind::DisjointObjectProperties},
    {Kind::ObjectProperty, "InverseOf", Kind::InverseObjectProperties},
    {Kind::DataProperty, "Domain", Kind::DataPropertyDomain},
    {Kind::DataProperty, "Range", Kind::DataPropertyRange},
    {Kind::DataProperty, "SubPropertyOf", Kind::SubDataPropertyOf},
    {Kind::DataProperty, "SuperPropertyOf", Kind::SubDataPropertyOf, 0},
    {Kind::DataProperty, "EquivalentTo", Kind::EquivalentDataProperties},
    {Kind::DataProperty, "DisjointWith", Kind::DisjointDataProperties},
    {Kind::Datatype, "EquivalentTo", Kind::DatatypeDefinition},
    {Kind::NamedIndividual, "Types", Kind::ClassAssertion, 0},
    {Kind::NamedIndividual, "SameAs", Kind::SameIndividual},
    {Kind::NamedIndividual, "DifferentFrom", Kind::DifferentIndividuals},
};

constexpr std::pair<std::string_view, Kind> characteristics[] = {
    {"Functional", Kind::FunctionalObjectProperty}, {"InverseFunctional", Kind::InverseFunctionalObjectProperty},
    {"Reflexive", Kind::ReflexiveObjectProperty},   {"Irreflexive", Kind::IrreflexiveObjectProperty},
    {"Symmetric", Kind::SymmetricObjectProperty},   {"Asymmetric", Kind::AsymmetricObjectProperty},
    {"Transitive", Kind::TransitiveObjectProperty},
};

constexpr std::pair<std::string_view, Kind> lists[] = {
    {"EquivalentClasses", Kind::EquivalentClasses},
    {"DisjointClasses", Kind::DisjointClasses},
    {"SameIndividual", Kind::SameIndividual},
    {"DifferentIndividuals", Kind::DifferentIndividuals},
};

}  // namespace

std::optional<Kind> frame_kind(const Token& token) {
  return token.type == Token::Type::keyword ? look_up(frames, token.text) : std::nullopt;
}

bool opens_statement(const Token& token) {
  constexpr std::string_view others[] = {
      "EquivalentProperties", "DisjointProperties", "Rule", "Prefix", "Ontology", "Import"};
  return token.type == Token::Type::keyword &&
         (frame_kind(token) || look_up(lists, token.text) || std::ranges::find(others, token.text) != std::end(others));
}

template <typename Action>
void Frames::for_each_annotated(Action read_item) {
  do {
    values_.annotations();
    read_item();
  } while (lexer_.accept(","));
}

void Frames::read() {
  constexpr std::string_view frame_or_section = "a frame such as 'Class:', or a section that this frame can have";
  const Token token = lexer_.token();
  const std::optional<Kind> listed = token.type == Token::Type::keyword ? look_up(lists, token.text) : std::nullopt;
  if (const std::optional<Kind> kind = frame_kind(token)) {
    lexer_.advance();
    read_frame(*kind);
  } else if (listed) {
    lexer_.advance();
    builder_.axiom(*listed, list(shape_of(*listed).at(0)));
  } else if (lexer_.accept_keyword("EquivalentProperties")) {
    read_properties(Kind::EquivalentObjectProperties, Kind::EquivalentDataProperties);
  } else if (lexer_.accept_keyword("DisjointProperties")) {
    read_properties(Kind::DisjointObjectProperties, Kind::DisjointDataProperties);
  } else if (lexer_.accept_keyword("Rule")) {
    Rules(lexer_, values_, expressions_, builder_).read();
  } else if (token.is_keyword("Annotations")) {
    values_.annotations();
  } else {
    lexer_.fail_expected(frame_or_section);
  }
  if (!lexer_.token().is_boundary()) lexer_.fail_expected(frame_or_section);
}

void Frames::read_frame(Kind kind) {
  values_.annotations();
  const Term subject = read_subject(kind);
  const owl::Terms& terms = builder_.terms();
  const std::string_view iri = owl::is_entity(terms.kind(subject)) ? terms.text(subject) : std::string_view();
  do {
    while (lexer_.token().is_keyword("Annotations")) values_.annotations(iri);
  } while (read_section(kind, subject) || read_special_section(kind, subject));
}

Term Frames::read_subject(Kind kind) {
  if (kind == Kind::Class) return item(Operand::class_expression);
  if (kind == Kind::ObjectProperty) return item(Operand::property);
  if (kind == Kind::NamedIndividual) return item(Operand::individual);
  if (kind == Kind::Datatype) return values_.datatype();
  if (kind == Kind::DataProperty) return item(Operand::data_property);
  return builder_.entity(kind, lexer_.take_iri("a property"));
}

bool Frames::read_section(Kind frame, Term subject) {
  for (const Section& section : sections) {
    if (section.frame != frame || !lexer_.accept_keyword(section.keyword)) continue;
    for_each_annotated([&] {
      Term operands[] = {subject, subject};
      operands[section.item_position] = item(shape_of(section.axiom).at(section.item_position));
      builder_.axiom(section.axiom, operands);
    });
    return true;
  }
  return false;
}

bool Frames::read_special_section(Kind frame, Term subject) {
  const bool is_property = frame == Kind::ObjectProperty || frame == Kind::DataProperty;
  if (is_property && lexer_.accept_keyword("Characteristics")) {
    for_each_annotated([&] { read_characteristic(frame, subject); });
  } else if (frame == Kind::ObjectProperty && lexer_.accept_keyword("SubPropertyChain")) {
    for_each_annotated([&] { builder_.axiom(Kind::SubObjectPropertyOf, {chain(), subject}); });
  } else if (frame == Kind::NamedIndividual && lexer_.accept_keyword("Facts")) {
    for_each_annotated([&] { read_fact(subject, lexer_.accept("not")); });
  } else if (builder_.terms().kind(subject) == Kind::Class && lexer_.accept_keyword("DisjointUnionOf")) {
    builder_.axiom(Kind::DisjointUnion, list(Operand::class_expression, {subject}));
  } else if (frame == Kind::Class && lexer_.accept_keyword("HasKey")) {
    read_key(subject);
  } else if (frame == Kind::AnnotationProperty &&
             (lexer_.accept_keyword("Domain") || lexer_.accept_keyword("Range") ||
              lexer_.accept_keyword("SubPropertyOf") || lexer_.accept_keyword("SuperPropertyOf"))) {
    for_each_annotated([&] { lexer_.take_iri("an IRI"); });
  } else {
    return false;
  }
  return true;
}

void Frames::read_characteristic(Kind frame, Term subject) {
  if (frame == Kind::DataProperty) {
    lexer_.expect("Functional");
    return builder_.axiom(Kind::FunctionalDataProperty, {subject});
  }
  for (const auto& [word, kind] : characteristics) {
    if (lexer_.accept(word)) return builder_.axiom(kind, {subject});
  }
  lexer_.fail_expected("a characteristic such as 'Transitive'");
}

void Frames::read_characteristic_line() {
  const std::string_view word = lexer_.token().text;
  const std::optional<Kind> kind = look_up(characteristics, word.substr(0, word.find(':')));
  if (!kind || word.find(':') < word.size() - 1) lexer_.fail_expected("a characteristic such as 'Transitive'");
  lexer_.advance();
  const Term property =
      kind == Kind::FunctionalObjectProperty ? expressions_.property(Sort::unknown) : expressions_.object_property();
  const bool is_data = builder_.terms().kind(property) == Kind::DataProperty;
  builder_.axiom(is_data ? Kind::FunctionalDataProperty : *kind, {property});
}

Term Frames::chain() {
  std::vector<Term> steps;
  do {
    steps.push_back(expressions_.object_property());
  } while (lexer_.accept("o"));
  return builder_.expression(Kind::ObjectPropertyChain, steps);
}

void Frames::read_chain_line() {
  const Term steps = chain();
  if (!lexer_.accept_keyword("SubPropertyOf")) lexer_.fail_expected("'o' or 'SubPropertyOf'");
  builder_.axiom(Kind::SubObjectPropertyOf, {steps, expressions_.object_property()});
}

void Frames::read_fact_line() {
  const bool is_negative = lexer_.accept("not");
  if (is_negative) lexer_.expect("(");
  read_fact(values_.individual(), is_negative);
  if (is_negative) lexer_.expect(")");
}

void Frames::read_fact(Term subject, bool is_negative) {
  Term property = none<Term>;
  if (lexer_.token().is("inverse")) {
    property = expressions_.object_property();
  } else {
    const std::string iri = expressions_.property_iri();
    property = expressions_.property(iri, values_.at_literal() ? Sort::data : Sort::object);
  }
  if (builder_.terms().kind(property) == Kind::DataProperty) {
    builder_.axiom(is_negative ? Kind::NegativeDataPropertyAssertion : Kind::DataPropertyAssertion,
                   {property, subject, values_.literal()});
  } else {
    builder_.axiom(is_negative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion,
                   {property, subject, values_.individual()});
  }
}

// The standard has no commas between the properties, but the OWL API writes them.
void Frames::read_key(Term subject) {
  values_.annotations();
  std::vector<Term> operands{subject};
  do {
    operands.push_back(expressions_.property(Sort::unknown));
  } while (lexer_.accept(",") || !lexer_.token().is_boundary());
  builder_.key(operands);
}

// One data property in the list makes them all data properties.
void Frames::read_properties(Kind object_axiom, Kind data_axiom) {
  values_.annotations();
  const Scanner::Position start = lexer_.token().start;
  std::vector<Term> properties;
  do {
    properties.push_back(expressions_.property(Sort::unknown));
    if (builder_.terms().kind(properties.back()) == Kind::DataProperty) {
      lexer_.return_to(start);
      return builder_.axiom(data_axiom, list(Operand::data_property));
    }
  } while (lexer_.accept(","));
  builder_.axiom(object_axiom, properties);
}

Term Frames::item(Operand operand) {
  switch (operand) {
    case Operand::class_expression:
      return expressions_.description(Sort::object);
    case Operand::data_range:
      return expressions_.description(Sort::data);
    case Operand::data_property:
      return expressions_.data_property();
    case Operand::individual:
      return values_.individual();
    default:
      return expressions_.object_property();
  }
}

std::vector<Term> Frames::list(Operand operand, std::vector<Term> items) {
  values_.annotations();
  do {
    items.push_back(item(operand));
  } while (lexer_.accept(","));
  return items;
}

}  // namespace sequoia::syntax::manchester
